package dev.ata.report.html;

import dev.ata.bank.BankColumn;
import dev.ata.bank.ResponseCurve;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The mean and standard deviation, on each form, of what is known about its items. */
final class ItemStatistics {
  final List<Statistic> all = new ArrayList<>();
  final Optional<Statistic> difficulty;
  final Optional<Statistic> discrimination;

  /** For each column with gaps on the forms, a sentence that says so. */
  final List<String> gaps = new ArrayList<>();

  private final ShownForms shown;

  ItemStatistics(ShownForms shown, Spec spec) {
    this.shown = shown;
    var columns = new ColumnChoice(shown, spec);
    difficulty = classical("CTT difficulty", columns.difficulty);
    discrimination = classical("CTT discrimination", columns.discrimination);
    parameters();
    for (BankColumn column : columns.ofItems) {
      ofItems(column.name(), "", column);
    }
    for (BankColumn column : columns.ofSets) {
      ofSets(column);
    }
  }

  private Optional<Statistic> classical(String name, Optional<BankColumn> column) {
    return column.isPresent()
        ? Optional.of(ofItems(name, column.get().name(), column.get()))
        : Optional.empty();
  }

  private Statistic ofItems(String name, String source, BankColumn column) {
    Statistic statistic = blank(name, source);
    int missing = 0;
    for (int index = 0; index < shown.used.length; index++) {
      double value = column.number(shown.used[index]);
      missing += Double.isNaN(value) ? 1 : 0;
      add(statistic, index, value);
    }
    if (missing > 0) {
      gaps.add(
          column.name() + " leaves out " + Decimals.count(missing, "item") + " without a number.");
    }
    all.add(statistic);
    return statistic;
  }

  private void ofSets(BankColumn column) {
    Statistic statistic = blank(column.name(), "over sets");
    for (int form = 0; form < shown.formCount(); form++) {
      var seen = new BitSet();
      for (int item : shown.items[form]) {
        int set = shown.bank.setOf(item);
        if (set >= 0 && !seen.get(set)) {
          seen.set(set);
          statistic.byForm[form].add(column.number(set));
        }
      }
    }
    all.add(statistic);
  }

  /** A parameter that every item has at its default says nothing, and is left out. */
  private void parameters() {
    Statistic slope = blank("IRT slope", "a");
    Statistic location = blank("IRT difficulty", "b");
    Statistic steps = blank("IRT mean step", "polytomous items");
    Statistic floor = blank("IRT guessing", "c");
    Statistic ceiling = blank("IRT upper asymptote", "d");
    for (int index = 0; index < shown.used.length; index++) {
      ResponseCurve response = shown.responses[index];
      if (response != null) {
        Map<String, Double> parameters = response.parameters();
        add(slope, index, parameters.getOrDefault("a", Double.NaN));
        if (response.isPolytomous()) {
          add(steps, index, Curves.location(response));
        } else {
          add(location, index, parameters.getOrDefault("b", Double.NaN));
          add(floor, index, parameters.getOrDefault("c", Double.NaN));
          add(ceiling, index, parameters.getOrDefault("d", Double.NaN));
        }
      }
    }
    keepUnlessAll(slope, 1);
    keepUnlessAll(location, Double.NaN);
    keepUnlessAll(steps, Double.NaN);
    keepUnlessAll(floor, 0);
    keepUnlessAll(ceiling, 1);
  }

  private void keepUnlessAll(Statistic statistic, double usual) {
    for (Moments moments : statistic.byForm) {
      if (moments.count() > 0 && (moments.lowest() != usual || moments.highest() != usual)) {
        all.add(statistic);
        return;
      }
    }
  }

  private Statistic blank(String name, String source) {
    return new Statistic(name, source, Moments.array(shown.formCount()));
  }

  private void add(Statistic statistic, int index, double value) {
    for (int form : shown.holders[index]) {
      statistic.byForm[form].add(value);
    }
  }
}
