package dev.ata.bank.calibration;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.DerivedColumns;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects what a reader finds in a file, and lays the items out as a table. */
final class ItemCollector {
  /** Far above any real item's; it bounds the table's width. */
  static final int MAX_CATEGORIES = 256;

  private static final int MAX_ITEMS = 1_000_000;

  private record Row(String id, int line, ItemParameters parameters) {}

  private final InputFile file;
  private final @Nullable ResponseModel statedModel;
  private final Consumer<String> warnings;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<ResponseModel, Integer> modelCounts = new EnumMap<>(ResponseModel.class);
  private final List<Column> attributes = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private String modelReason = "as the file says";
  private boolean usedStatedModel;
  private int stepCount;
  private int deletedCount;

  ItemCollector(InputFile file, @Nullable ResponseModel statedModel, Consumer<String> warnings) {
    this.file = file;
    this.statedModel = statedModel;
    this.warnings = warnings;
  }

  void add(String id, int line, ItemParameters parameters) {
    if (id.isBlank()) {
      throw new InputException(file.location(line), "this item has no name. Give it its id.");
    }
    if (rows.size() == MAX_ITEMS || parameters.locations.length >= MAX_CATEGORIES) {
      throw new InputException(
          file.location(line),
          "a calibration may have at most "
              + MAX_ITEMS
              + " items, each of at most "
              + MAX_CATEGORIES
              + " categories. Remove what is not needed.");
    }
    Row earlier = rows.putIfAbsent(id, new Row(id, line, parameters));
    if (earlier != null) {
      throw new InputException(
          file.location(line),
          "item "
              + Suggestions.quote(id)
              + " is also on line "
              + earlier.line
              + (earlier.parameters.sameAs(parameters) ? "" : ", with other parameters")
              + ". Keep the rows of one group, or give each item a name of its own.");
    }
    modelCounts.merge(parameters.model, 1, Integer::sum);
    if (parameters.model.isPolytomous()) {
      stepCount = Math.max(stepCount, parameters.locations.length);
    }
  }

  /** Returns whether this very item has been added, as it is when groups share its parameters. */
  boolean has(String id, ItemParameters parameters) {
    Row earlier = rows.get(id);
    return earlier != null && earlier.parameters.sameAs(parameters);
  }

  /** Keeps a column that has a cell for each item, in the order in which they were added. */
  void keep(Column attribute) {
    String name = attribute.name();
    if (name.matches("(?i)id|model|[acd]|b\\d*")) {
      warn(
          attribute
              .headerLocation()
              .prefix(
                  "the column "
                      + name
                      + " is no parameter in this format, and is kept as "
                      + name
                      + "_original."));
      attributes.add(DerivedColumns.renamed(attribute, name + "_original"));
    } else {
      attributes.add(attribute);
    }
  }

  /** Returns the model that the user gave, for an item whose file does not say. */
  ResponseModel statedModel(int line) {
    if (statedModel != ResponseModel.GRADED_RESPONSE
        && statedModel != ResponseModel.GENERALIZED_PARTIAL_CREDIT) {
      throw new InputException(
          file.location(line),
          "the file does not say whether this item is graded or partial credit. Set bank.calibration.model to grm or gpcm.");
    }
    if (!usedStatedModel) {
      note(
          "The file does not say whether its polytomous items are graded (grm) or partial credit (gpcm). They are read as "
              + statedModel.key()
              + ", the value of model.");
    }
    usedStatedModel = true;
    return statedModel;
  }

  boolean usedStatedModel() {
    return usedStatedModel;
  }

  void warnOfUnusedModel() {
    if (statedModel != null && !usedStatedModel) {
      warn(
          file.location(0)
              .prefix(
                  "bank.calibration.model has no effect, as no item here leaves its model open. Remove it."));
    }
  }

  void warn(String warning) {
    warnings.accept(warning);
  }

  /** Warns of a last value that may have lost characters, which nothing else would show. */
  void warnOfUnfinished(Location line) {
    warn(
        line.prefix(
            "the file stops without a line end, so its last value may be cut short. Check it, and end the line."));
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  List<String> notes() {
    return notes;
  }

  void explainModels(String reason) {
    modelReason = reason;
  }

  String describeModels() {
    List<String> counts = new ArrayList<>();
    for (Map.Entry<ResponseModel, Integer> count : modelCounts.entrySet()) {
      counts.add(count.getKey().key() + " (" + Numbers.counted(count.getValue(), "item") + ")");
    }
    return (counts.size() == 1 ? "The model is " : "The models are ")
        + String.join(", ", counts)
        + ", "
        + modelReason
        + ".";
  }

  void countDeleted() {
    deletedCount++;
  }

  int deletedCount() {
    return deletedCount;
  }

  List<String> parameterColumns() {
    List<String> names = new ArrayList<>();
    for (String name : List.of("a", "b", "c", "d")) {
      if (modelCounts.keySet().stream().anyMatch(model -> uses(model, name))) {
        names.add(name);
      }
    }
    for (int k = 1; k <= stepCount; k++) {
      names.add("b" + k);
    }
    return List.copyOf(names);
  }

  Table table() {
    if (rows.isEmpty()) {
      throw new InputException(
          file.location(0),
          "the file has no item with parameters. Check that it is the right file, and whole.");
    }
    List<Column> columns = new ArrayList<>();
    columns.add(column(CalibrationFile.ID, Row::id));
    columns.add(column(CalibrationFile.MODEL, row -> row.parameters.model.key()));
    for (String name : parameterColumns()) {
      columns.add(column(name, row -> cell(row.parameters, name)));
    }
    columns.addAll(attributes);
    return Table.of(columns);
  }

  private Column column(String name, Function<Row, String> cell) {
    List<String> cells = new ArrayList<>(rows.size());
    int[] lines = new int[rows.size()];
    for (Row row : rows.values()) {
      lines[cells.size()] = row.line;
      cells.add(cell.apply(row));
    }
    return DerivedColumns.of(name, file.location(0), cells, lines);
  }

  private static String cell(ItemParameters item, String name) {
    if (name.length() > 1) {
      int step = Integer.parseInt(name.substring(1)) - 1;
      if (!item.model.isPolytomous() || step >= item.locations.length) {
        return "";
      }
      // A blank last step would read as an item with one category less.
      return Double.isNaN(item.locations[step]) && item.slope > 0
          ? "not given"
          : text(item.locations[step]);
    }
    if (!uses(item.model, name)) {
      return "";
    }
    return text(
        switch (name) {
          case "a" -> item.slope;
          case "b" -> item.locations[0];
          case "c" -> item.lower;
          default -> item.upper;
        });
  }

  private static boolean uses(ResponseModel model, String name) {
    return switch (name) {
      case "a" -> model.hasSlope();
      case "b" -> !model.isPolytomous();
      case "c" -> model.hasLowerAsymptote();
      default -> model == ResponseModel.FOUR_PL;
    };
  }

  private static String text(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }
}
