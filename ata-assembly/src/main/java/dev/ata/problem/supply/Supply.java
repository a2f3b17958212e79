package dev.ata.problem.supply;

import dev.ata.bank.text.Numbers;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.supply.Demand.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Holds every requirement against the bank. */
public final class Supply {
  private Supply() {}

  /** Those that are short first, then the tightest. A requirement without arithmetic has none. */
  public static List<Demand> demands(Problem problem) {
    ItemSupply available = new ItemSupply(problem);
    List<Requirement.Overlap> overlaps = new ArrayList<>();
    List<Demand> demands = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Bounded rule) {
        ItemSupply.On supply = available.on(rule.scopes());
        demands.addAll(
            rule.measure().isCount() ? new Counts(supply, rule).demands() : values(supply, rule));
      } else if (requirement instanceof Requirement.Overlap overlap) {
        overlaps.add(overlap);
      }
    }
    if (!overlaps.isEmpty()) {
      demands.addAll(new SharedItems(available, overlaps).demands());
    }
    demands.sort(
        Comparator.comparing(Demand::isShort).thenComparingDouble(Demand::tightness).reversed());
    return List.copyOf(demands);
  }

  /** The hard requirements that are short, each of which proves the problem infeasible. */
  public static List<Demand> shortages(Problem problem) {
    return demands(problem).stream()
        .filter(each -> each.isShort() && !each.rule().isSoft())
        .toList();
  }

  private static List<Demand> values(ItemSupply.On available, Bounded rule) {
    Coefficients measure = rule.measure();
    AttainableRange reach = AttainableRange.of(available, measure);
    int scopes = rule.scopes().size();
    // A form may have none of the items of any other mean, and then meets it.
    boolean binds = !measure.isMean() || measure.isOfAllItems(available.bankSize());
    List<Demand> demands = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      Limit limit = sign > 0 ? rule.min() : rule.max();
      if (!limit.isPresent()) {
        continue;
      }
      boolean shortest = sign * limit.amount() > 0;
      long places = shortest ? available.fewestPlaces() : available.mostPlaces();
      double demand = limit.amount() * (limit.isShare() ? (double) places / scopes : 1);
      double supply = sign > 0 ? reach.highest() : reach.lowest();
      double typical = reach.typical();
      double room = sign * (supply - typical);
      double excess = sign * (demand - typical);
      String sentence =
          rule.name()
              + (sign > 0 ? " asks for at least " : " allows at most ")
              + figure(demand)
              + (sign > 0 ? "; the highest" : "; the lowest")
              + (scopes == 1
                  ? " possible is "
                  : " that all "
                      + (rule.scopes().get(0).isPath() ? "paths" : "forms")
                      + " can have is ")
              + figure(supply)
              + ".";
      demands.add(
          new Demand(
              rule,
              sign > 0,
              Unit.VALUE,
              demand,
              supply,
              excess > 0 ? excess / Math.max(0, room) : 0,
              binds && sign * (demand - supply) > 1e-8 * Math.max(1, Math.abs(demand)),
              sentence));
    }
    return demands;
  }

  private static String figure(double value) {
    return Numbers.format(new BigDecimal(value).round(new MathContext(6)).doubleValue());
  }
}
