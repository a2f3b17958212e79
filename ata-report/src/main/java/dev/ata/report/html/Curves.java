package dev.ata.report.html;

import dev.ata.assembly.EntryAudit;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.MeasureDefinition;
import dev.ata.assembly.RuleAudit;
import dev.ata.bank.ResponseCurve;
import dev.ata.report.content.FormRange;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Each form's information and expected score over a grid of abilities. */
final class Curves {
  private static final int STEPS = 48;
  private static final int BLOCK = 512;
  private static final int MOST_CHOSEN = 15;

  /** Ascending, with the chosen abilities among them. */
  final double[] abilities;

  /** The places in {@link #abilities} of those that the tables show. */
  final int[] chosen;

  /** How many abilities the specification names. */
  final int named;

  /** By form, then by ability. */
  final double[][] information;

  final double[][] score;

  /** By chosen ability, then by form. */
  final Moments[][] itemInformation;

  private Curves(ShownForms shown, double centre) {
    NavigableSet<Double> wanted = namedAbilities(shown.audit);
    named = wanted.size();
    if (wanted.isEmpty()) {
      wanted.addAll(List.of(centre - 2, centre - 1, centre, centre + 1, centre + 2));
    }
    double low = Math.min(centre - 3, Math.floor(wanted.first() - 0.5));
    double high = Math.max(centre + 3, Math.ceil(wanted.last() + 0.5));
    var grid = new TreeSet<Double>(wanted);
    for (int step = 0; step <= STEPS; step++) {
      grid.add(low + (high - low) * step / STEPS);
    }
    abilities = toArray(grid);
    double[] candidates = toArray(wanted);
    chosen = new int[Math.min(MOST_CHOSEN, candidates.length)];
    itemInformation = new Moments[chosen.length][];
    for (int k = 0; k < chosen.length; k++) {
      chosen[k] = placeOf(candidates[k * (candidates.length - 1) / Math.max(1, chosen.length - 1)]);
      itemInformation[k] = Moments.array(shown.formCount());
    }
    information = new double[shown.formCount()][abilities.length];
    score = new double[shown.formCount()][abilities.length];
    add(shown);
  }

  /** Empty if no item on the forms has a response model. */
  static Optional<Curves> of(ShownForms shown) {
    var locations = new Moments();
    for (ResponseCurve response : shown.responses) {
      if (response != null) {
        locations.add(location(response));
      }
    }
    if (locations.count() == 0) {
      return Optional.empty();
    }
    double centre = Math.abs(locations.mean()) < 1.5 ? 0 : Math.rint(locations.mean());
    return Optional.of(new Curves(shown, centre));
  }

  /** An item's difficulty, or the mean of its steps. */
  static double location(ResponseCurve response) {
    double sum = 0;
    for (Map.Entry<String, Double> parameter : response.parameters().entrySet()) {
      sum += parameter.getKey().startsWith("b") ? parameter.getValue() : 0;
    }
    return sum / response.maxScore();
  }

  /**
   * Where the forms outnumber their items, it takes a block of them at a time, which stays in the
   * cache.
   */
  private void add(ShownForms shown) {
    int block = Math.max(BLOCK, shown.used.length);
    double[][][] kept = new double[shown.used.length][][];
    int[] next = new int[shown.used.length];
    for (int first = 0; first < shown.formCount(); first += block) {
      for (int index = 0; index < shown.used.length; index++) {
        ResponseCurve response = shown.responses[index];
        if (response == null) {
          continue;
        }
        double[][] item = first == 0 ? curves(response) : kept[index];
        if (shown.formCount() > block) {
          kept[index] = item;
        }
        int[] forms = shown.holders[index];
        for (; next[index] < forms.length && forms[next[index]] < first + block; next[index]++) {
          int form = forms[next[index]];
          addTo(information[form], item[0]);
          addTo(score[form], item[1]);
          for (int k = 0; k < chosen.length; k++) {
            itemInformation[k][form].add(item[0][chosen[k]]);
          }
        }
      }
    }
  }

  /** An item's information, and then its expected score. */
  private double[][] curves(ResponseCurve response) {
    double[][] curves = new double[2][abilities.length];
    for (int place = 0; place < abilities.length; place++) {
      curves[0][place] = response.information(abilities[place]);
      curves[1][place] = response.score(abilities[place]);
    }
    return curves;
  }

  private static void addTo(double[] sums, double[] values) {
    for (int place = 0; place < sums.length; place++) {
      sums[place] += values[place];
    }
  }

  /** The place in the grid of an ability that the specification names. */
  int placeOf(double ability) {
    // Adding zero turns -0.0 into 0.0, which sorts apart from it.
    return Arrays.binarySearch(abilities, ability + 0.0);
  }

  /** The heading of the values at a place in the grid. */
  String heading(int place) {
    return "at θ = " + Decimals.brief(abilities[place], 6);
  }

  /** The conditional standard error, by form and ability; infinite without information. */
  double[][] standardErrors() {
    double[][] errors = new double[information.length][abilities.length];
    for (int form = 0; form < errors.length; form++) {
      for (int place = 0; place < abilities.length; place++) {
        errors[form][place] = 1 / Math.sqrt(information[form][place]);
      }
    }
    return errors;
  }

  /** How the curves of these groups' forms are spread at each ability. */
  static Moments[] across(double[][] curves, List<FormRange> groups) {
    Moments[] spread = Moments.array(curves[0].length);
    for (FormRange group : groups) {
      for (int form = group.firstForm(); form < group.firstForm() + group.count(); form++) {
        for (int place = 0; place < spread.length; place++) {
          spread[place].add(curves[form][place]);
        }
      }
    }
    return spread;
  }

  private static NavigableSet<Double> namedAbilities(FormsAudit audit) {
    var named = new TreeSet<Double>();
    for (EntryAudit entry : audit.entries()) {
      named.add(entry.measure().theta().orElse(Double.NaN) + 0.0);
    }
    for (RuleAudit rule : audit.rules()) {
      Optional<MeasureDefinition> measure = rule.definition().measure();
      if (measure.isPresent()) {
        named.add(measure.get().theta().orElse(Double.NaN) + 0.0);
      }
    }
    named.remove(Double.NaN);
    return named;
  }

  private static double[] toArray(Set<Double> numbers) {
    double[] array = new double[numbers.size()];
    int next = 0;
    for (double number : numbers) {
      array[next++] = number;
    }
    return array;
  }
}
