package dev.ata.problem.supply;

import dev.ata.problem.Coefficients;
import dev.ata.problem.Problem;
import dev.ata.spec.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The lowest and highest that a measure can be on an average form, going by length, usage and
 * exclusions alone: the forms are filled with the best items, each as often as it may be used.
 *
 * @param typical its value on a form drawn at random
 */
public record AttainableRange(double lowest, double typical, double highest) {
  private record Lot(double value, int uses) {}

  /** The reach on the forms of some groups. */
  public static AttainableRange of(Problem problem, Coefficients measure, List<Integer> groups) {
    return of(new ItemSupply(problem), measure, groups);
  }

  static AttainableRange of(ItemSupply stock, Coefficients measure, List<Integer> groups) {
    int forms = stock.forms(groups);
    List<Lot> lots = new ArrayList<>();
    long matching = 0;
    double total = 0;
    for (int k = 0; k < measure.size(); k++) {
      int uses = stock.uses(measure, k, forms);
      if (uses > 0 && !Double.isNaN(measure.value(k))) {
        lots.add(new Lot(measure.value(k), uses));
        matching += uses;
        total += uses * measure.value(k);
      }
    }
    boolean ofItems = measure.level() == Level.ITEM;
    boolean ofAll = ofItems && measure.size() == stock.problem.bank().size();
    long all = Math.max(1, stock.allUses(forms));
    long fewest = Math.min(all, stock.fewestPlaces(groups));
    long most = Math.min(all, stock.mostPlaces(groups));
    // The places that items without a coefficient cannot fill.
    long forced = ofItems ? Math.max(0, fewest - (all - matching)) : 0;
    lots.sort(Comparator.comparingDouble(Lot::value));
    List<Lot> descending = new ArrayList<>(lots);
    Collections.reverse(descending);
    if (measure.isMean()) {
      // The forms' means can differ in weight, so only a mean of fixed length averages out.
      long count = ofAll && fewest == most ? Math.max(1, Math.min(fewest, matching)) : 1;
      return new AttainableRange(
          fill(lots, count, count, -1) / count,
          total / Math.max(1, matching),
          fill(descending, count, count, 1) / count);
    }
    return new AttainableRange(
        fill(lots, forced, most, -1) / forms,
        total / all * (fewest + most) / 2 / forms,
        fill(descending, forced, most, 1) / forms);
  }

  /** Takes {@code fewest} uses in order, and up to {@code most} while they have the wanted sign. */
  private static double fill(List<Lot> lots, long fewest, long most, int sign) {
    double sum = 0;
    long taken = 0;
    for (Lot lot : lots) {
      long limit = sign * lot.value() > 0 ? most : fewest;
      long uses = Math.max(0, Math.min(lot.uses(), limit - taken));
      sum += uses * lot.value();
      taken += uses;
    }
    return sum;
  }
}
