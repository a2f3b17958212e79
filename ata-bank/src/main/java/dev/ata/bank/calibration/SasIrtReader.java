package dev.ata.bank.calibration;

import dev.ata.bank.irt.ResponseModel;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the table {@code ParameterEstimates} of SAS PROC IRT, which has a row per parameter. */
final class SasIrtReader {
  private static final Pattern LABEL =
      Pattern.compile("slope|difficulty|guessing|ceiling|(?:threshold|step)[1-9][0-9]{0,2}");

  private record Item(int firstRow, Map<String, Double> values) {}

  private SasIrtReader() {}

  static boolean recognizes(Table table) {
    return table.find("Item").isPresent()
        && table.find("Parameter").isPresent()
        && table.find("Estimate").isPresent();
  }

  static void read(ParameterTable table, ItemCollector items) {
    Column ids = table.require("Item");
    Column labels = table.require("Parameter");
    Column estimates = table.require("Estimate");
    table.checkEnd();
    Map<String, Item> found = new LinkedHashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      String label = labels.text(row).toLowerCase(Locale.ROOT).replace(" ", "");
      if (!LABEL.matcher(label).matches()) {
        throw table.refusal(
            row,
            "the parameter "
                + labels.describe(row)
                + " is not known. Those of one dimension are Slope, Difficulty, Guessing, Ceiling, Threshold 1 and so on, and Step 1 and so on.");
      }
      var fresh = new Item(row, new HashMap<>());
      Item item = found.computeIfAbsent(ids.text(row), id -> fresh);
      if (item.values.put(label, ParameterTable.number(estimates, row)) != null) {
        throw table.refusal(
            row,
            "item "
                + ids.describe(row)
                + " has a second "
                + labels.text(row)
                + ", as with several groups. Keep the rows of one group.");
      }
    }
    for (Map.Entry<String, Item> entry : found.entrySet()) {
      int row = entry.getValue().firstRow;
      ItemParameters parameters = parameters(entry.getValue().values);
      if (parameters == null) {
        throw table.refusal(
            row,
            "the rows of item "
                + ids.describe(row)
                + " make no model. It needs a Slope, and either a Difficulty, or thresholds or steps numbered from 1 without a gap. Export the whole table.");
      }
      items.add(entry.getKey(), table.line(row), parameters);
    }
    items.explainModels("by the parameters that each item has");
  }

  private static @Nullable ItemParameters parameters(Map<String, Double> values) {
    Double slope = values.remove("slope");
    Double difficulty = values.remove("difficulty");
    if (slope == null) {
      return null;
    }
    if (difficulty != null) {
      return Set.of("guessing", "ceiling").containsAll(values.keySet())
          ? ItemParameters.dichotomous(
              slope,
              difficulty,
              values.getOrDefault("guessing", 0.0),
              values.getOrDefault("ceiling", 1.0))
          : null;
    }
    boolean graded = values.containsKey("threshold1");
    double[] steps = new double[values.size()];
    for (int k = 0; k < steps.length; k++) {
      Double step = values.get((graded ? "threshold" : "step") + (k + 1));
      if (step == null) {
        return null;
      }
      steps[k] = step;
    }
    return steps.length == 0
        ? null
        : ItemParameters.of(
            graded ? ResponseModel.GRADED_RESPONSE : ResponseModel.GENERALIZED_PARTIAL_CREDIT,
            slope,
            steps);
  }
}
