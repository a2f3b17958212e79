package dev.ata.bank.calibration;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import java.util.Arrays;
import java.util.List;

/** Reads irtQ's item metadata, where {@code par.1} is the slope under every model. */
final class IrtqReader {
  private IrtqReader() {}

  static boolean recognizes(Table table) {
    return table.find("cats").isPresent()
        && table.find("model").isPresent()
        && table.columnNames().stream().anyMatch(name -> name.matches("(?i)par[._]1"));
  }

  static void read(ParameterTable table, ItemCollector items) {
    Column ids = table.require("id");
    Column categories = table.require("cats");
    Column models = table.require("model");
    // SAS allows no point in a name.
    String prefix = table.take("par_1") == null ? "par." : "par_";
    table.require(prefix + 2);
    List<Column> parameters = table.takeNumbered(prefix, 1);
    if (table.columns().get(0).isUnnamed()) {
      table.take(table.columns().get(0).name());
    }
    table.checkEnd();
    for (int row = 0; row < table.rowCount(); row++) {
      String name = models.text(row);
      ResponseModel model =
          name.equalsIgnoreCase("DRM")
              ? ResponseModel.THREE_PL
              : ResponseModel.named(name).orElse(null);
      if (model == null || !name.matches("(?i)[123]PLM|DRM|GRM|GPCM")) {
        throw table.refusal(
            row,
            "model is "
                + models.describe(row)
                + ". irtQ's models are 1PLM, 2PLM, 3PLM, DRM, GRM and GPCM.");
      }
      double count = categories.number(row);
      double[] values = ParameterTable.numbers(parameters, row);
      boolean fits =
          model.isPolytomous()
              ? count == (int) count
                  && count >= 2
                  && count <= parameters.size()
                  && values.length <= count
              : count == 2 && values.length <= 3;
      if (!fits) {
        throw table.refusal(
            row,
            "cats is "
                + categories.describe(row)
                + ", which does not fit the model "
                + name
                + " and the parameters of this row. "
                + Lines.WRITE_AGAIN);
      }
      double[] padded = Arrays.copyOf(values, Math.max(3, (int) count));
      Arrays.fill(padded, values.length, padded.length, Double.NaN);
      if (name.equalsIgnoreCase("DRM") && values.length < 3) {
        padded[2] = 0;
      }
      items.add(ids.text(row), table.line(row), item(model, (int) count, padded));
    }
    table.keepOthers();
  }

  private static ItemParameters item(ResponseModel model, int categories, double[] values) {
    if (model == ResponseModel.THREE_PL) {
      return ItemParameters.dichotomous(values[0], values[1], values[2], 1);
    }
    // A 1PL item without a slope would be given the slope 1.
    boolean lacksSlope = model == ResponseModel.ONE_PL && Double.isNaN(values[0]);
    return ItemParameters.of(
        lacksSlope ? ResponseModel.TWO_PL : model,
        values[0],
        Arrays.copyOfRange(values, 1, categories));
  }
}
