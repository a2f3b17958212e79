package dev.ata.enumeration;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;

/** An objective as YAML, and its cost: its value, negated if it is maximised. */
final class TinyObjective {
  final String yaml;

  private final String aim;
  private final boolean summed;
  private final List<Entry> formEntries;
  private final List<Entry> acrossEntries;

  private record Entry(TinyMeasure measure, double weight, double target, TinyScope scope) {}

  TinyObjective(
      Draw draw, TinyBank bank, String aim, boolean gapsAreExcluded, Supplier<TinyScope> scopes) {
    this.aim = aim;
    summed = draw.uses(aim + " with combine", 3);
    List<Entry> entries = new ArrayList<>();
    StringJoiner list = new StringJoiner(", ", "[", "]");
    for (int count = draw.between(1, draw.between(1, 3)); count > 0; count--) {
      TinyMeasure measure = TinyMeasure.draw(draw, bank, "objective", gapsAreExcluded);
      TinyScope scope = summed && !entries.isEmpty() ? entries.get(0).scope() : scopes.get();
      String keys = measure.yaml() + scope.yaml();
      double weight = 1;
      if (draw.uses("weight", 2)) {
        weight = draw.among(List.of(0.0, 0.01, 0.5, 2.0, 3.0, 30.0));
        weight = !aim.equals("target") && draw.uses("negative weight", 3) ? 0.0 - weight : weight;
        keys += ", weight: " + weight;
      }
      String target = Draw.rounded(measure.sample(draw, bank, scope.size(2)), draw.between(1, 3));
      list.add("{" + keys + (aim.equals("target") ? ", value: " + target : "") + "}");
      entries.add(new Entry(measure, weight, Double.parseDouble(target), scope));
    }
    formEntries = entries.stream().filter(entry -> !entry.scope().isAcross()).toList();
    acrossEntries = entries.stream().filter(entry -> entry.scope().isAcross()).toList();
    yaml = "{" + aim + ": " + list + (summed ? ", combine: sum" : "") + "}";
  }

  /** The numbers of one form that the aim looks at; NaN where a mean has no member. */
  double[] readings(int form) {
    return readings(false, scope -> new int[] {form});
  }

  /** The same for the entries that are taken across forms, given those under this objective. */
  double[] readingsAcross(int[] assembly, List<Integer> under) {
    return readings(
        true, scope -> scope.forms(under).stream().mapToInt(form -> assembly[form]).toArray());
  }

  private double[] readings(boolean across, Function<TinyScope, int[]> masks) {
    List<Entry> taken = across ? acrossEntries : formEntries;
    double[] readings = new double[summed ? Math.min(1, taken.size()) : taken.size()];
    for (int k = 0; k < taken.size(); k++) {
      Entry entry = taken.get(k);
      double value = entry.measure().on(masks.apply(entry.scope()));
      readings[summed ? 0 : k] +=
          entry.weight()
              * switch (aim) {
                case "target" -> Math.abs(value - entry.target());
                case "maximize" -> -value;
                default -> value;
              };
    }
    return readings;
  }

  /** The worst of some readings or, under balance, their largest difference; NaN if one is. */
  double cost(List<double[]> forms) {
    double worst = Double.NEGATIVE_INFINITY;
    for (double[] one : forms) {
      for (double[] other : forms) {
        for (int k = 0; k < one.length; k++) {
          worst = Math.max(worst, aim.equals("balance") ? one[k] - other[k] : one[k]);
        }
      }
    }
    return worst;
  }
}
