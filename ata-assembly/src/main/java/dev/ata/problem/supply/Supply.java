package dev.ata.problem.supply;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.supply.Balance.Side;
import dev.ata.problem.supply.Balance.Unit;
import dev.ata.spec.Level;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holds every requirement against the bank. */
public final class Supply {
  private Supply() {}

  /** At least one balance for each requirement: those that are short first, then the tightest. */
  public static List<Balance> balances(Problem problem) {
    ItemSupply stock = new ItemSupply(problem);
    List<Balance> balances = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      List<Balance> own = of(stock, requirement);
      balances.addAll(own.isEmpty() ? List.of(withoutArithmetic(requirement)) : own);
    }
    balances.sort(
        Comparator.comparing(Balance::isShort)
            .thenComparingDouble(each -> Double.isNaN(each.tightness()) ? -1 : each.tightness())
            .reversed());
    return List.copyOf(balances);
  }

  /** The hard requirements that are short, each of which proves the problem infeasible. */
  public static List<Balance> shortages(Problem problem) {
    return balances(problem).stream().filter(each -> each.isShort() && !each.isSoft()).toList();
  }

  private static boolean counts(Bounded rule) {
    return rule.measure().kind() == Coefficients.Kind.COUNT;
  }

  private static List<Balance> of(ItemSupply stock, Requirement requirement) {
    if (requirement instanceof Bounded rule) {
      return counts(rule) ? new Counts(stock, rule).balances() : values(stock, rule);
    }
    if (requirement instanceof Requirement.Overlap overlap && overlap.max() < Integer.MAX_VALUE) {
      return List.of(overlap(stock, overlap));
    }
    return List.of();
  }

  private static List<Balance> values(ItemSupply stock, Bounded rule) {
    Coefficients measure = rule.measure();
    AttainableRange reach = AttainableRange.of(stock, measure, rule.groups());
    int forms = stock.forms(rule.groups());
    double scale = rule.across() && !measure.isMean() ? forms : 1;
    // A form may have none of the items of any other mean, and then meets it.
    boolean binds =
        !measure.isMean()
            || (measure.level() == Level.ITEM && measure.size() == stock.problem.bank().size());
    List<Balance> balances = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      Limit limit = sign > 0 ? rule.min() : rule.max();
      if (!limit.isPresent()) {
        continue;
      }
      boolean shortest = sign * limit.amount() > 0;
      long places = shortest ? stock.fewestPlaces(rule.groups()) : stock.mostPlaces(rule.groups());
      double demand = limit.amount() * (limit.isShare() ? scale * places / forms : 1);
      double supply = scale * (sign > 0 ? reach.highest() : reach.lowest());
      double typical = scale * reach.typical();
      double room = sign * (supply - typical);
      double excess = sign * (demand - typical);
      String sentence =
          rule.name()
              + (sign > 0 ? " asks for at least " : " allows at most ")
              + figure(demand)
              + (sign > 0 ? "; the highest" : "; the lowest")
              + (forms == 1 || rule.across() ? " possible is " : " that all forms can have is ")
              + figure(supply)
              + ".";
      balances.add(
          new Balance(
              rule.name(),
              sign > 0 ? Side.MIN : Side.MAX,
              Unit.VALUE,
              demand,
              supply,
              excess > 0 ? excess / Math.max(0, room) : 0,
              rule.isSoft(),
              binds && sign * (demand - supply) > 1e-8 * Math.max(1, Math.abs(demand)),
              sentence));
    }
    return balances;
  }

  /** Forms share least when the places are spread over the items as evenly as usage allows. */
  private static Balance overlap(ItemSupply stock, Requirement.Overlap overlap) {
    Problem problem = stock.problem;
    int forms = problem.formCount();
    long[] itemsByCap = new long[forms + 1];
    for (int item = 0; item < problem.bank().size(); item++) {
      if (Arrays.binarySearch(problem.anchors(), item) < 0) {
        itemsByCap[stock.uses(item, forms)]++;
      }
    }
    List<Integer> groups = IntStream.range(0, problem.groups().size()).boxed().toList();
    long places = stock.fewestPlaces(groups) - (long) problem.anchors().length * forms;
    long open = problem.bank().size() - (long) problem.anchors().length;
    long shared = 0;
    for (int earlier = 0; earlier < forms && places > 0; earlier++) {
      open -= itemsByCap[earlier];
      shared += earlier * Math.min(open, places);
      places -= open;
    }
    long pairs = (long) forms * (forms - 1) / 2;
    long allowed = pairs * overlap.max();
    String sentence =
        overlap.name()
            + " allows "
            + overlap.max()
            + " × "
            + pairs
            + " = "
            + allowed
            + " shared items over all pairs of forms; filling the forms takes "
            + shared
            + ".";
    double tightness = shared == 0 ? 0 : (double) shared / allowed;
    return new Balance(
        overlap.name(),
        Side.MAX,
        Unit.SHARED_ITEMS,
        shared,
        allowed,
        tightness,
        false,
        shared > allowed,
        sentence);
  }

  private static Balance withoutArithmetic(Requirement requirement) {
    boolean soft = requirement instanceof Bounded rule && rule.isSoft();
    double none = Double.NaN;
    String sentence = requirement.name() + " asks nothing of the supply by itself.";
    return new Balance(
        requirement.name(), Side.NONE, Unit.NONE, none, none, none, soft, false, sentence);
  }

  private static String figure(double value) {
    return Numbers.format(new BigDecimal(value).round(new MathContext(6)).doubleValue());
  }
}
