package dev.ata.report.html;

import dev.ata.bank.BankColumn;
import dev.ata.bank.ItemBank;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.Moments;
import dev.ata.spec.Group;
import dev.ata.spec.IrtSpec;
import dev.ata.spec.Level;
import dev.ata.spec.Measure;
import dev.ata.spec.Objective;
import dev.ata.spec.Rule;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Decides which columns of the bank are summed up, and which of them are classical statistics. */
final class ColumnChoice {
  private static final Set<String> DIFFICULTIES =
      Set.of(
          "p",
          "pval",
          "pvalue",
          "pplus",
          "facility",
          "pcorrect",
          "propcorrect",
          "proportioncorrect",
          "diff",
          "difficulty");
  private static final Set<String> DISCRIMINATIONS =
      Set.of(
          "disc",
          "discr",
          "discrim",
          "discrimination",
          "pointbiserial",
          "ptbiserial",
          "biserial",
          "pbis",
          "ptbis",
          "pbs",
          "rpb",
          "rpbis",
          "rbis",
          "rit",
          "rir",
          "total",
          "totalcorrelation",
          "citc");

  final Optional<BankColumn> difficulty;
  final Optional<BankColumn> discrimination;

  /** The other quantities of items that the specification uses. */
  final Set<BankColumn> ofItems = new LinkedHashSet<>();

  /** The quantities of sets that it adds up or averages. */
  final Set<BankColumn> ofSets = new LinkedHashSet<>();

  private final ShownForms shown;

  ColumnChoice(ShownForms shown, Spec spec) {
    this.shown = shown;
    ItemBank bank = shown.bank;
    Set<String> conditions = new LinkedHashSet<>();
    for (Measure measure : measures(shown.layout)) {
      boolean isOfSets = measure.level() == Level.SET;
      if (measure.column().isPresent()) {
        Optional<BankColumn> column =
            isOfSets
                ? bank.columnOfSets(measure.column().get())
                : bank.column(measure.column().get());
        if (column.isPresent()) {
          (isOfSets ? ofSets : ofItems).add(column.get());
        }
      }
      conditions.addAll(measure.conditions());
    }
    for (BankColumn column : bank.columns()) {
      if (!column.isIdentifier() && isCompared(column.name(), conditions) && column.isNumeric()) {
        ofItems.add(column);
      }
    }
    Set<BankColumn> candidates = new LinkedHashSet<>(ofItems);
    candidates.addAll(bank.columns());
    for (String name : parameterColumns(spec)) {
      Optional<BankColumn> column = bank.column(name);
      if (column.isPresent()) {
        candidates.remove(column.get());
        ofItems.remove(column.get());
      }
    }
    difficulty = claim(candidates, DIFFICULTIES, 0);
    discrimination = claim(candidates, DISCRIMINATIONS, -1);
  }

  /** The first column of such a name whose values on the forms lie from {@code lowest} to 1. */
  private Optional<BankColumn> claim(Set<BankColumn> candidates, Set<String> names, double lowest) {
    for (BankColumn column : candidates) {
      if (names.contains(key(column.name()))) {
        var values = new Moments();
        boolean fractional = false;
        for (int item : shown.used) {
          double value = column.number(item);
          values.add(value);
          fractional |= Math.abs(value - Math.rint(value)) > 0;
        }
        if (fractional && values.lowest() >= lowest && values.highest() <= 1) {
          ofItems.remove(column);
          return Optional.of(column);
        }
      }
    }
    return Optional.empty();
  }

  private static String key(String name) {
    var letters = new StringBuilder();
    String lower = name.toLowerCase(Locale.ROOT);
    for (int at = 0; at < lower.length(); at++) {
      if (Character.isLetterOrDigit(lower.charAt(at))) {
        letters.append(lower.charAt(at));
      }
    }
    String key = letters.toString().replace("ctt", "").replace("classical", "");
    return key.equals("total") ? "" : key.replace("item", "");
  }

  /** Whether a condition puts the column in order. One that is only matched holds codes. */
  private static boolean isCompared(String name, Set<String> conditions) {
    for (String condition : conditions) {
      for (int at = condition.indexOf(name);
          at >= 0 && at < condition.length();
          at = condition.indexOf(name, at + 1)) {
        int next = at + name.length();
        while (next < condition.length() && " `".indexOf(condition.charAt(next)) >= 0) {
          next++;
        }
        if ((at == 0 || !Character.isJavaIdentifierPart(condition.charAt(at - 1)))
            && (condition.startsWith("<", next) || condition.startsWith(">", next))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<String> parameterColumns(Spec spec) {
    List<String> names = new ArrayList<>();
    if (spec.bank().irtSpec().isPresent()) {
      IrtSpec irt = spec.bank().irtSpec().get();
      for (Optional<String> name :
          List.of(
              irt.slopeColumn(),
              irt.difficultyColumn(),
              irt.lowerAsymptoteColumn(),
              irt.upperAsymptoteColumn())) {
        if (name.isPresent()) {
          names.add(name.get());
        }
      }
    }
    return names;
  }

  private static List<Measure> measures(FormLayout layout) {
    Spec spec = layout.assembly().spec();
    List<Measure> measures = new ArrayList<>();
    collect(measures, spec.rules(), spec.objective());
    for (Group group : layout.definitions()) {
      collect(measures, group.rules(), group.objective());
    }
    return measures;
  }

  private static void collect(
      List<Measure> measures, List<Rule> rules, Optional<Objective> objective) {
    for (Rule rule : rules) {
      measures.add(rule.measure());
    }
    if (objective.isPresent()) {
      for (Objective.Entry entry : objective.get().entries()) {
        measures.add(entry.measure());
      }
    }
  }
}
