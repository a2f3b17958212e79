package dev.ata.bank.items;

import dev.ata.bank.calibration.CalibrationFile;
import dev.ata.bank.calibration.CalibrationFormat;
import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns {@code bank.calibration} into columns of the bank, and reads the curves from those. */
final class CalibratedItems {
  private static final String PREFIX = "calibration_";

  private final BankSource source;
  private final Consumer<String> warnings;
  private final List<InputFile> inputs = new ArrayList<>();
  private final CalibrationFile file;
  private final Column ownIds;
  private final double scale;

  /** The bank's name for each column of the calibration. */
  private final Map<String, String> names = new HashMap<>();

  CalibratedItems(CalibrationSource output, BankSource source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
    String format = output.format();
    String model = output.model();
    Path steps = output.stepsFile();
    inputs.add(InputFile.read(output.file()));
    if (steps != null) {
      inputs.add(InputFile.read(steps));
    }
    this.file =
        CalibrationFile.read(
            inputs.get(0),
            format == null ? null : CalibrationFormat.named(format).orElseThrow(),
            model == null ? null : ResponseModel.named(model).orElseThrow(),
            steps == null ? null : inputs.get(1),
            warnings);
    this.ownIds = file.table().require(CalibrationFile.ID, source.location("calibration"));
    this.scale = output.scale().orElse(file.scale());
    Calibration.requireScale(scale, source, "calibration.scale");
    if (output.scale().isEmpty() && !file.isScaleSettled()) {
      warnings.accept(
          source
              .location("calibration")
              .prefix(
                  "D is taken as "
                      + Numbers.format(scale)
                      + ", which is usual for "
                      + file.format().displayName()
                      + ", but its files do not say. Set bank.calibration.scale to the D of the run, 1 or 1.7."));
    }
  }

  /** Adds advice to an error in a table of items that is really a calibration program's output. */
  static InputException explain(InputException fault, InputFile table) {
    List<CalibrationFormat> formats;
    try {
      formats = table.isZip() ? List.of() : CalibrationFormat.candidates(table);
    } catch (InputException unreadable) {
      return fault;
    }
    return formats.isEmpty()
        ? fault
        : new InputException(
            fault.location(),
            fault.problem()
                + " If "
                + table.name()
                + " is output of "
                + formats.get(0).displayName()
                + ", as it seems, name it under bank.calibration.",
            fault);
  }

  List<InputFile> inputs() {
    return inputs;
  }

  /** Adds the columns to none, so that they are the whole bank, and returns its ids. */
  IdIndex asBank(List<Column> columns) {
    String id = source.id();
    var ids = new IdIndex((id == null ? ownIds : ownIds.named(id)).asIdentifiers(), "item");
    columns.add(ids.column());
    add(columns, null);
    return ids;
  }

  /** Adds the columns to those of the bank's files. They are blank for an item that it lacks. */
  void joinTo(List<Column> columns, IdIndex ids) {
    int nameWidth = file.format().nameWidth();
    add(columns, CalibrationJoin.rows(ids, new IdIndex(ownIds, "item"), nameWidth, warnings));
  }

  /** Returns the curves of the finished bank, under whatever names the columns got there. */
  Calibration calibration(Table items) {
    List<String> steps = new ArrayList<>();
    for (String step : file.stepColumns()) {
      steps.add(names.getOrDefault(step, step));
    }
    String modelName = names.getOrDefault(CalibrationFile.MODEL, CalibrationFile.MODEL);
    var irt =
        new IrtColumns(
            null,
            modelName,
            names.get("a"),
            names.get("b"),
            names.get("c"),
            names.get("d"),
            steps,
            scale,
            false);
    var layout = new NamedLayout(irt, source, items, warnings);
    Column models = items.require(modelName, source.location("calibration"));
    return new Calibration(
        (item, constant) ->
            models.isMissing(item) ? Flaw.ofAbsentItem(models) : layout.read(item, constant),
        scale,
        null);
  }

  /** A column of the bank keeps its name, so that rules on it mean what they did. */
  private void add(List<Column> columns, int @Nullable [] rows) {
    List<String> renamed = new ArrayList<>();
    List<String> clashing = new ArrayList<>();
    Table bank = Table.of(columns);
    for (Column column : file.table().columns()) {
      if (column.equals(ownIds) || (rows != null && column.isUnnamed())) {
        continue;
      }
      String name = column.name();
      while (has(bank, name)) {
        name = PREFIX + name;
      }
      if (!name.equals(column.name())) {
        clashing.add(column.name());
        renamed.add(name);
      }
      names.put(column.name(), name);
      columns.add((rows == null ? column : column.pick(rows)).named(name));
    }
    if (!renamed.isEmpty()) {
      warnings.accept(
          source
              .location("calibration")
              .prefix(
                  "the bank has its own "
                      + String.join(", ", clashing)
                      + ", which a rule means by that name. The curves come from the calibration alone, whose "
                      + (renamed.size() == 1 ? "column is " : "columns are ")
                      + String.join(", ", renamed)
                      + "."));
    }
  }

  private static boolean has(Table bank, String name) {
    for (String taken : bank.columnNames()) {
      if (taken.equalsIgnoreCase(name)) {
        return true;
      }
    }
    return false;
  }
}
