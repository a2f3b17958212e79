package dev.ata.report.html;

import dev.ata.assembly.EntryAudit;
import dev.ata.assembly.MeasureDefinition;
import dev.ata.assembly.Reading;
import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.RuleDefinition;
import dev.ata.spec.Measure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What the specification asks of a curve at one ability.
 *
 * @param groups the groups of forms that it is asked of
 */
record Mark(Mark.Kind kind, double ability, double value, Set<Integer> groups) {
  /** Each has a symbol: a path that starts at the point that it marks. */
  enum Kind {
    TARGET("Target", "m0-60l60 60l-60 60l-60-60z"),
    MIN("Lower limit", "m-80 0h160m-80 0l40 70h-80z"),
    MAX("Upper limit", "m-80 0h160m-80 0l40-70h-80z");

    final String label;
    final String symbol;

    Kind(String label, String symbol) {
      this.label = label;
      this.symbol = symbol;
    }
  }

  private static final String INK = "stroke=\"#000\" stroke-width=\"15\"";

  /** The marks on whole forms. A measure of some items, or across forms, is on no drawn curve. */
  static List<Mark> of(ShownForms shown, Measure.Kind curve) {
    List<Mark> marks = new ArrayList<>();
    for (EntryAudit entry : shown.audit.entries()) {
      if (entry.measure().kind() == curve) {
        add(marks, shown, Kind.TARGET, entry.measure(), entry.target(), entry.readings());
      }
    }
    for (RuleAudit audit : shown.audit.rules()) {
      RuleDefinition rule = audit.definition();
      MeasureDefinition measure = rule.measure().orElse(null);
      if (measure != null && measure.kind() == curve) {
        add(
            marks,
            shown,
            Kind.MIN,
            measure,
            rule.isMinShare() ? OptionalDouble.empty() : rule.min(),
            audit.readings());
        add(
            marks,
            shown,
            Kind.MAX,
            measure,
            rule.isMaxShare() ? OptionalDouble.empty() : rule.max(),
            audit.readings());
      }
    }
    return marks;
  }

  private static void add(
      List<Mark> marks,
      ShownForms shown,
      Kind kind,
      MeasureDefinition measure,
      OptionalDouble value,
      List<Reading> readings) {
    Set<Integer> groups = new HashSet<>();
    for (Reading reading : readings) {
      if (shown.layout.formOf(reading) >= 0) {
        groups.add(shown.layout.groupOf(shown.layout.formOf(reading)));
      }
    }
    if (value.isPresent() && measure.coversBank() && !groups.isEmpty()) {
      marks.add(new Mark(kind, measure.theta().orElseThrow(), value.getAsDouble(), groups));
    }
  }

  /** Adds to a key the kinds that occur. */
  static void key(Html html, List<Mark> marks) {
    for (Kind kind : Kind.values()) {
      for (Mark mark : marks) {
        if (mark.kind == kind) {
          html.key(INK, "M280 80" + kind.symbol, kind.label);
          break;
        }
      }
    }
  }

  static void draw(Chart chart, List<Mark> marks) {
    for (Mark mark : marks) {
      if (chart.shows(mark.value)) {
        chart.move(mark.ability, mark.value).shape(mark.kind.symbol);
      }
    }
    chart.draw(INK);
  }

  Mark withValue(double other) {
    return new Mark(kind, ability, other, groups);
  }
}
