package dev.ata.problem.supply;

import dev.ata.problem.Coefficients;
import dev.ata.problem.Limit;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Scope;
import dev.ata.problem.Tolerance;
import dev.ata.problem.supply.Demand.Unit;
import dev.ata.spec.Level;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntToLongFunction;

/** The arithmetic of a rule that counts. */
final class Counts {
  private final ItemSupply.On available;
  private final Bounded rule;
  private final Coefficients measure;

  private final long supply;

  Counts(ItemSupply.On available, Bounded rule) {
    this.available = available;
    this.rule = rule;
    measure = rule.measure();

    supply = available.uses(measure);
  }

  List<Demand> demands() {
    List<Demand> demands = new ArrayList<>();
    if (rule.min().isPresent() && rule.min().amount() > 0) {
      demands.add(matches());
    }
    if (rule.max().isPresent() && measure.level() == Level.ITEM) {
      Demand others = otherItems();
      Demand places = places();
      Demand tighter = places.tightness() > others.tightness() ? places : others;
      if (tighter.amount() > 0) {
        demands.add(tighter);
      }
    }
    return demands;
  }

  private Demand matches() {
    Total demand = total(length -> up(rule.min(), length), true);
    String noun = measure.level() == Level.SET ? "set" : "item";
    String has = "the bank has " + measure.size();
    if (supply != measure.size()) {
      has +=
          ", enough for "
              + supply
              + (available.sharesForms()
                  ? " when each counts on every path through its module"
                  : " under the limits on their use");
    }
    String sentence = rule.name() + " needs " + demand.text(noun) + "; " + has + ".";
    return compare(true, Unit.MATCHES, demand.value, supply, sentence);
  }

  /** A cap on some items is a demand for the others. */
  private Demand otherItems() {
    Total demand = total(length -> Math.max(0, length - down(rule.max(), length)), true);
    long others = available.otherUses(measure);
    String sentence =
        rule.name()
            + " leaves places for "
            + demand.text("other item")
            + "; the bank can fill "
            + others
            + ".";
    return compare(false, Unit.OTHER_ITEMS, demand.value, others, sentence);
  }

  /** Usage minimums and anchors put items on the forms whether or not a cap has room for them. */
  private Demand places() {
    long required = 0;
    for (int k = 0; k < measure.size(); k++) {
      required += available.required(measure.member(k));
    }
    Total room = total(length -> down(rule.max(), length), false);
    String sentence =
        rule.name()
            + " has room for "
            + room.text("item")
            + "; usage and anchors call for "
            + required
            + ".";
    return compare(false, Unit.PLACES, required, room.value, sentence);
  }

  private Demand compare(boolean isMinimum, Unit unit, long demand, long most, String sentence) {
    double tightness = demand == 0 ? 0 : (double) demand / Math.max(0, most);
    return new Demand(rule, isMinimum, unit, demand, most, tightness, demand > most, sentence);
  }

  /** A number of places, with the sum that gave it. */
  private record Total(long value, String working) {
    String text(String noun) {
      boolean isPlain = working.equals(Long.toString(value));
      return (isPlain ? "" : working + " = ") + value + " " + noun + (value == 1 ? "" : "s");
    }
  }

  /** Adds up what each scope asks or allows, at its shortest or its longest. */
  private Total total(IntToLongFunction perScope, boolean shortest) {
    Map<Long, Integer> times = new LinkedHashMap<>();
    long value = 0;
    for (Scope scope : rule.scopes()) {
      long each =
          perScope.applyAsLong(shortest ? available.minLength(scope) : available.maxLength(scope));
      times.merge(each, 1, Integer::sum);
      value += each;
    }
    StringJoiner working = new StringJoiner(" + ");
    times.forEach((each, count) -> working.add(each + (count == 1 ? "" : " × " + count)));
    return new Total(value, times.size() > 4 ? Long.toString(value) : working.toString());
  }

  private static long up(Limit limit, int length) {
    return (long) Math.min(1e12, Math.ceil(limit.at(length) - Tolerance.at(limit.at(length))));
  }

  private static long down(Limit limit, int length) {
    return (long) Math.min(1e12, Math.floor(limit.at(length) + Tolerance.at(limit.at(length))));
  }
}
