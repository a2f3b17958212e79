package dev.ata.problem.supply;

import dev.ata.problem.Coefficients;
import dev.ata.problem.Problem;
import dev.ata.problem.Scopes;
import dev.ata.spec.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The lowest and highest that a measure can be on an average scope, going by length, usage and
 * exclusions alone: the forms are filled with the best items, each as often as it may be used.
 *
 * @param typical its value on a form drawn at random
 */
public record AttainableRange(double lowest, double typical, double highest) {
  private record Lot(double value, int uses) {}

  public static AttainableRange of(Problem problem, Coefficients measure, Scopes scopes) {
    return of(new ItemSupply(problem).on(scopes), measure);
  }

  static AttainableRange of(ItemSupply.On available, Coefficients measure) {
    int scopes = available.scopes.size();
    List<Lot> lots = new ArrayList<>();
    long matching = 0;
    double total = 0;
    for (int k = 0; k < measure.size(); k++) {
      int uses = available.uses(measure, k);
      if (uses > 0 && !Double.isNaN(measure.value(k))) {
        lots.add(new Lot(measure.value(k), uses));
        matching += uses;
        total += uses * measure.value(k);
      }
    }
    boolean ofItems = measure.level() == Level.ITEM;
    boolean ofAll = measure.isOfAllItems(available.bankSize());
    long all = Math.max(1, available.allUses);
    long fewest = Math.min(all, available.fewestPlaces());
    long most = Math.min(all, available.mostPlaces());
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
        fill(lots, forced, most, -1) / scopes,
        total / all * (fewest + most) / 2 / scopes,
        fill(descending, forced, most, 1) / scopes);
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
