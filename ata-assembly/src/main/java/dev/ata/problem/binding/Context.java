package dev.ata.problem.binding;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.input.InputException;
import dev.ata.problem.Layout;
import dev.ata.problem.condition.Condition;
import dev.ata.spec.Level;
import dev.ata.spec.Spec;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Looks up the specification's columns and conditions in the bank. */
final class Context {
  private final Spec spec;
  private final Bank bank;
  private final Layout layout;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final Map<List<Object>, BitSet> selections = new HashMap<>();

  Context(Spec spec, Bank bank, Consumer<String> warnings) {
    this.spec = spec;
    this.bank = bank;
    this.layout = new Layout(spec);
    this.warnings = warnings;
  }

  Spec spec() {
    return spec;
  }

  Bank bank() {
    return bank;
  }

  Layout layout() {
    return layout;
  }

  void warn(Subject subject, String message) {
    String warning = subject.warning(message);
    if (warned.add(warning)) {
      warnings.accept(warning);
    }
  }

  int size(Level level) {
    return level == Level.ITEM ? bank.size() : bank.setCount();
  }

  /** Such as {@code item 100211}. */
  String name(Level level, int member) {
    return noun(level) + " " + id(level, member);
  }

  String id(Level level, int member) {
    return level == Level.ITEM ? bank.id(member) : bank.setId(member);
  }

  static String noun(Level level) {
    return level == Level.ITEM ? "item" : "set";
  }

  Table table(Level level, Subject subject) {
    if (level == Level.ITEM) {
      return bank.items();
    }
    if (bank.setCount() == 0 && spec.bank().setColumn().isEmpty()) {
      throw subject.error("the bank has no sets. Name the column that forms them in bank.set.");
    }
    return bank.sets();
  }

  Column column(Level level, String name, Subject subject) {
    Table table = table(level, subject);
    try {
      return table.require(name, subject.location());
    } catch (InputException e) {
      throw subject.error(e.problem());
    }
  }

  /** The rows that meet all of the conditions. The caller may change the result. */
  BitSet select(Level level, List<String> conditions, Subject subject) {
    Table table = table(level, subject);
    var rows = new BitSet();
    rows.set(0, size(level));
    for (String text : conditions) {
      List<Object> key = List.of(level, text);
      BitSet matches = selections.get(key);
      if (matches == null) {
        matches = parse(text, subject).select(table, subject.name(), warnings);
        selections.put(key, matches);
      }
      rows.and(matches);
    }
    return rows;
  }

  private static Condition parse(String text, Subject subject) {
    try {
      return Condition.parse(text, subject.location());
    } catch (InputException e) {
      throw subject.error(e.problem());
    }
  }
}
