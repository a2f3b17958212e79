package dev.ata.problem.binding;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Coefficients;
import dev.ata.problem.FairShare;
import dev.ata.problem.Lengths;
import dev.ata.problem.Limit;
import dev.ata.problem.Scope;
import dev.ata.problem.Scopes;
import dev.ata.problem.Tolerance;
import dev.ata.spec.Amount;
import dev.ata.spec.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The two sides of a rule. */
record Bounds(Limit min, Limit max, @Nullable FairShare fairShare) {
  private static final double PERCENT = 100;

  Bounds(Limit min, Limit max) {
    this(min, max, null);
  }

  static Bounds atMost(double max) {
    return new Bounds(Limit.NO_MIN, Limit.of(max));
  }

  /** Works out the bounds of a rule on a measure, and checks them against the scopes' lengths. */
  static Bounds of(
      Rule rule, Coefficients measure, Scopes scopes, Lengths lengths, Context context) {
    if (rule.within().isPresent()) {
      double own = ownValue(rule, measure);
      FairShare share = measure.isMean() ? null : new FairShare(own, rule.within().get());
      List<Limit> limits =
          share == null
              ? Limit.around(own, rule.within().get())
              : share.limits(scopes, context.layout());
      return new Bounds(limits.get(0), limits.get(1), share);
    }
    var bounds = new Bounds(limit(rule.min(), Limit.NO_MIN), limit(rule.max(), Limit.NO_MAX));
    boolean count = measure.isCount();
    if (bounds.min.isShare() || bounds.max.isShare()) {
      var checked = new HashSet<Integer>();
      for (Scope scope : scopes) {
        int length = lengths.fixed(scope);
        if (length > 0 && checked.add(length)) {
          bounds.checkAt(length, count, rule, context);
        }
      }
    } else if (count) {
      bounds.checkCount(rule, context);
    }
    return bounds;
  }

  private static Limit limit(Optional<Amount> amount, Limit otherwise) {
    if (amount.isEmpty()) {
      return otherwise;
    }
    double value = amount.get().value();
    return amount.get().isPercent() ? Limit.share(value / PERCENT) : Limit.of(value);
  }

  /** The measure on the whole bank. */
  private static double ownValue(Rule rule, Coefficients measure) {
    double total = 0;
    int count = 0;
    for (int position = 0; position < measure.size(); position++) {
      if (!Double.isNaN(measure.value(position))) {
        total += measure.value(position);
        count++;
      }
    }
    if (!measure.isMean()) {
      return total;
    }
    if (count == 0) {
      throw Subject.of(rule)
          .error(
              "nothing in the bank has a value for "
                  + measure.label()
                  + ", so there is no mean to stay near. Give min and max in place of within.");
    }
    return total / count;
  }

  private void checkAt(int length, boolean count, Rule rule, Context context) {
    double least = min.at(length);
    double most = max.at(length);
    String premise = "of " + length + " items, ";
    if (least > most + Tolerance.at(most)) {
      String problem =
          premise
              + "min is "
              + Numbers.format(least)
              + ", which is above the max of "
              + Numbers.format(most)
              + ". Change one of them.";
      if (rule.softWeight() == 0) {
        throw Subject.of(rule).error(problem);
      }
      context.warn(Subject.of(rule), problem);
    } else if (count && !admitsWholeNumber(least, most)) {
      context.warn(Subject.of(rule), premise + notWhole(least, most));
    }
  }

  private void checkCount(Rule rule, Context context) {
    for (Limit side : List.of(min, max)) {
      if (side.amount() > 0 && side.amount() < 1) {
        context.warn(
            Subject.of(rule),
            Numbers.format(side.amount())
                + " is taken as a number of items. For a share of the form, write "
                + Numbers.format(side.amount() * PERCENT)
                + "%.");
        return;
      }
    }
    if (!admitsWholeNumber(min.amount(), max.amount())) {
      context.warn(Subject.of(rule), notWhole(min.amount(), max.amount()));
    }
  }

  private static boolean admitsWholeNumber(double least, double most) {
    return Math.ceil(least - Tolerance.at(least)) <= most + Tolerance.at(most);
  }

  private static String notWhole(double least, double most) {
    return "the count would have to be "
        + Numbers.format(least)
        + (least == most ? "" : " to " + Numbers.format(most))
        + ", and counts are never rounded. Give min "
        + Numbers.format(Math.floor(least))
        + " and max "
        + Numbers.format(Math.ceil(most))
        + " to allow either.";
  }
}
