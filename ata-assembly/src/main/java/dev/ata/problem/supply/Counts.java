package dev.ata.problem.supply;

import dev.ata.problem.Coefficients;
import dev.ata.problem.Limit;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Tolerance;
import dev.ata.problem.supply.Balance.Side;
import dev.ata.problem.supply.Balance.Unit;
import dev.ata.spec.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToLongFunction;

/** The arithmetic of a rule that counts. */
final class Counts {
  private final ItemSupply stock;
  private final Bounded rule;
  private final Coefficients measure;
  private final int forms;
  private final long supply;

  Counts(ItemSupply stock, Bounded rule) {
    this.stock = stock;
    this.rule = rule;
    measure = rule.measure();
    forms = stock.forms(rule.groups());
    long uses = 0;
    for (int k = 0; k < measure.size(); k++) {
      uses += stock.uses(measure, k, forms);
    }
    supply = uses;
  }

  List<Balance> balances() {
    List<Balance> balances = new ArrayList<>();
    if (rule.min().isPresent() && rule.min().amount() > 0) {
      balances.add(matches());
    }
    if (rule.max().isPresent() && measure.level() == Level.ITEM) {
      Balance others = otherItems();
      Balance places = places();
      Balance tighter = places.tightness() > others.tightness() ? places : others;
      if (tighter.demand() > 0) {
        balances.add(tighter);
      }
    }
    return balances;
  }

  private Balance matches() {
    Total demand = total(length -> up(rule.min(), length), true);
    String noun = measure.level() == Level.SET ? "set" : "item";
    String has = "the bank has " + measure.size();
    if (supply != measure.size()) {
      has += ", enough for " + supply + " under the limits on their use";
    }
    String sentence = rule.name() + " needs " + demand.text(noun) + "; " + has + ".";
    return balance(Side.MIN, Unit.MATCHES, demand.value, supply, sentence);
  }

  /** A cap on some items is a demand for the others. */
  private Balance otherItems() {
    Total demand = total(length -> Math.max(0, length - down(rule.max(), length)), true);
    long others = stock.allUses(forms) - supply;
    String sentence =
        rule.name()
            + " leaves places for "
            + demand.text("other item")
            + "; the bank can fill "
            + others
            + ".";
    return balance(Side.MAX, Unit.OTHER_ITEMS, demand.value, others, sentence);
  }

  /** Usage minimums and anchors put items on the forms whether or not a cap has room for them. */
  private Balance places() {
    long required = 0;
    for (int k = 0; k < measure.size(); k++) {
      required += stock.required(measure.member(k), forms);
    }
    Total room = total(length -> down(rule.max(), length), false);
    String sentence =
        rule.name()
            + " has room for "
            + room.text("item")
            + "; usage and anchors call for "
            + required
            + ".";
    return balance(Side.MAX, Unit.PLACES, required, room.value, sentence);
  }

  private Balance balance(Side side, Unit unit, long demand, long most, String sentence) {
    double tightness = demand == 0 ? 0 : (double) demand / Math.max(0, most);
    return new Balance(
        rule.name(), side, unit, demand, most, tightness, rule.isSoft(), demand > most, sentence);
  }

  /** A number of places, with the sum that gave it. */
  private record Total(long value, String working) {
    String text(String noun) {
      boolean isPlain = working.equals(Long.toString(value));
      return (isPlain ? "" : working + " = ") + value + " " + noun + (value == 1 ? "" : "s");
    }
  }

  /** Adds up what each form asks or allows, at its shortest or its longest. */
  private Total total(IntToLongFunction perForm, boolean shortest) {
    if (rule.across()) {
      long places = shortest ? stock.fewestPlaces(rule.groups()) : stock.mostPlaces(rule.groups());
      long value = perForm.applyAsLong((int) Math.min(Integer.MAX_VALUE, places));
      return new Total(value, Long.toString(value));
    }
    long value = 0;
    StringJoiner working = new StringJoiner(" + ");
    for (int group : rule.groups()) {
      long each = perForm.applyAsLong(shortest ? stock.minLength(group) : stock.maxLength(group));
      value += each * stock.forms(group);
      working.add(
          stock.forms(group) == 1 ? Long.toString(each) : each + " × " + stock.forms(group));
    }
    return new Total(value, rule.groups().size() > 4 ? Long.toString(value) : working.toString());
  }

  private static long up(Limit limit, int length) {
    return (long) Math.min(1e12, Math.ceil(limit.at(length) - Tolerance.at(limit.at(length))));
  }

  private static long down(Limit limit, int length) {
    return (long) Math.min(1e12, Math.floor(limit.at(length) + Tolerance.at(limit.at(length))));
  }
}
