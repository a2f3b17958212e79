package dev.ata.bank.items;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.input.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The item pool of the R package TestDesign: the id, the model, then the parameters packed to the
 * left, so that a column's meaning changes from row to row.
 */
final class TestDesignLayout implements ParameterLayout {
  /** In the order of the package's numeric aliases, 1 to 6. */
  private static final List<ResponseModel> MODELS =
      List.of(
          ResponseModel.ONE_PL,
          ResponseModel.TWO_PL,
          ResponseModel.THREE_PL,
          ResponseModel.PARTIAL_CREDIT,
          ResponseModel.GENERALIZED_PARTIAL_CREDIT,
          ResponseModel.GRADED_RESPONSE);

  private final Column models;
  private final List<Column> parameters = new ArrayList<>();

  TestDesignLayout(
      IrtColumns irt,
      BankSource source,
      Table items,
      List<Table> files,
      Consumer<String> warnings) {
    String modelName = irt.modelColumn() == null ? "MODEL" : irt.modelColumn();
    List<Column> pool = fromModelOn(files, modelName);
    if (pool.size() < 2) {
      throw new InputException(
          source.location("irt.format"),
          "a TestDesign pool has the columns ID, MODEL, PAR1, PAR2 and so on, but no file of the"
              + " bank does. Add the pool to bank.files.");
    }
    this.models = items.require(pool.get(0).name(), source.location("irt.format"));
    // The package goes by position. Customary names let attributes share the pool's file.
    boolean customary = isCustomary(pool.get(1));
    for (Column column : pool.subList(1, pool.size())) {
      if (!customary || isCustomary(column)) {
        parameters.add(items.require(column.name(), source.location("irt.format")));
      }
    }
    checkOneParameterItems(warnings);
  }

  /** In irtQ's tables, which look alike, such an item has a slope before its difficulty. */
  private void checkOneParameterItems(Consumer<String> warnings) {
    for (int item = 0; parameters.size() > 1 && item < models.rowCount(); item++) {
      Column second = parameters.get(1);
      if (modelOf(item) != ResponseModel.ONE_PL || Double.isNaN(second.number(item))) {
        continue;
      }
      String problem =
          "TestDesign takes "
              + parameters.get(0).name()
              + " for the difficulty of this "
              + models.text(item)
              + " item, but "
              + second.name()
              + " is filled too. ";
      if (models.text(item).equalsIgnoreCase("1PLM")) {
        throw new InputException(
            models.location(item),
            problem
                + "That is irtQ's layout, with the slope first. Name the table, with its column cats, under bank.calibration.");
      }
      if (second.number(item) != 0 && second.name().regionMatches(true, 0, "PAR", 0, 3)) {
        warnings.accept(
            models.location(item).prefix(problem + "If the first is a slope, make the model 2PL."));
        return;
      }
    }
  }

  private @Nullable ResponseModel modelOf(int item) {
    double alias = models.number(item);
    return alias >= 1 && alias <= MODELS.size() && alias == Math.rint(alias)
        ? MODELS.get((int) alias - 1)
        : ResponseModel.named(models.text(item)).orElse(null);
  }

  @Override
  public Reading read(int item, double scale) {
    ResponseModel model = modelOf(item);
    if (model == null || !MODELS.contains(model)) {
      return new Flaw(models, "TestDesign's models are 1PL, 2PL, 3PL, PC, GPC and GR");
    }
    int first = model == ResponseModel.ONE_PL || model == ResponseModel.PARTIAL_CREDIT ? 0 : 1;
    boolean guesses = model == ResponseModel.THREE_PL;
    int needed = first + (guesses ? 2 : 1);
    if (parameters.size() < needed) {
      return new Flaw(models, "That model takes " + needed + " parameter columns");
    }
    return new ParameterCells(
            model,
            first == 0 ? null : parameters.get(0),
            parameters.subList(first, model.isPolytomous() ? parameters.size() : first + 1),
            /* areIntercepts= */ false,
            null,
            guesses ? parameters.get(2) : null,
            null)
        .read(item, scale);
  }

  /**
   * Returns the pool's columns from the model on. Without that header the first file is the pool.
   */
  private static List<Column> fromModelOn(List<Table> files, String modelName) {
    for (Table file : files) {
      Column model = file.find(modelName).orElse(null);
      if (model != null) {
        return file.columns().subList(file.columns().indexOf(model), file.columns().size());
      }
    }
    List<Column> columns = files.get(0).columns();
    return columns.subList(1, columns.size());
  }

  private static boolean isCustomary(Column column) {
    String name = column.name().toUpperCase(Locale.ROOT);
    return name.length() > 3 && name.startsWith("PAR") && Character.isDigit(name.charAt(3));
  }
}
