package dev.ata.report.html;

import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Reading;
import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.RuleDefinition;
import dev.ata.report.content.AuditRow;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.Moments;
import dev.ata.report.content.RuleText;
import dev.ata.report.wording.Decimals;
import dev.ata.report.wording.Notation;
import dev.ata.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Each rule on each form. Where the forms do not fit side by side, a summary comes first. */
final class RuleSection {
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_BLOCKS = 13;
  private static final int MOST_RULES = 500;
  private static final int MOST_CELLS = 20_000;

  private final Html html;
  private final ShownForms shown;
  private final List<AuditRow> lines;
  private final OverlapMatrix overlap;
  private final String id;

  private RuleSection(
      Html html, ShownForms shown, OverlapMatrix overlap, List<AuditRow> lines, String id) {
    this.overlap = overlap;
    this.html = html;
    this.shown = shown;
    this.lines = lines;
    this.id = id;
  }

  static void write(Html html, ShownForms shown, OverlapMatrix sharing) {
    List<AuditRow> rules = choose(shown.audit);
    html.section("rules", "Rules");
    html.lead(
        "Slack"
            + (Math.min(shown.formCount(), shown.tests().formCount()) <= MOST_COLUMNS
                ? ", in brackets after each value,"
                : "")
            + " is the distance to the nearer limit, in the rule's own unit: 0 is exactly on the"
            + " limit, and a negative slack (✗) is outside it.");
    for (FormLayout level : shown.layout.levels()) {
      List<AuditRow> lines = AuditRow.listed(shown.layout, level, rules);
      boolean isOfPaths = !level.equals(shown.layout);
      if (!lines.isEmpty()) {
        if (level.isOfPanels()) {
          html.element("h3", "On the " + level.noun() + "s");
        }
        new RuleSection(
                html,
                isOfPaths ? shown.tests() : shown,
                sharing,
                lines,
                isOfPaths ? "path-rules-" : "rules-")
            .tables();
      }
    }
    int unlisted = shown.audit.rules().size() - rules.size();
    if (unlisted > 0) {
      html.note(
          "Not listed: " + Decimals.count(unlisted, "more rule") + ". The verdict covers all.");
    }
  }

  /** If there are too many rules to list, those that are missed have the first claim. */
  private static List<AuditRow> choose(FormsAudit audit) {
    int room = MOST_RULES;
    for (RuleAudit check : audit.rules()) {
      room -= check.holds() ? 0 : 1;
    }
    List<AuditRow> rules = new ArrayList<>();
    for (RuleAudit check : audit.rules()) {
      if (check.holds() ? room-- > 0 : rules.size() < MOST_RULES) {
        rules.add(AuditRow.of(check));
      }
    }
    return rules;
  }

  private void tables() {
    int forms = shown.formCount();
    if (forms <= MOST_COLUMNS) {
      byForm(1, 0, forms);
      return;
    }
    summary();
    // Each block takes a pass over all readings.
    int blocks = forms > Spec.MAX_FORMS ? 1 : Math.max(1, MOST_CELLS / MOST_COLUMNS / lines.size());
    int listed = Math.min(forms, MOST_COLUMNS * Math.min(blocks, MOST_BLOCKS));
    for (int first = 0; first < listed; first += MOST_COLUMNS) {
      int end = Math.min(listed, first + MOST_COLUMNS);
      String names = Decimals.range(shown.name(first), shown.name(end - 1));
      html.raw("<details>")
          .element("summary", "Value (slack) on each " + shown.noun() + ": " + names);
      byForm(first / MOST_COLUMNS + 1, first, end);
      html.raw("</details>\n");
    }
    if (listed < forms) {
      html.note(
          "Only the first "
              + listed
              + " "
              + shown.noun()
              + "s are listed one by one. The summary covers all.");
    }
  }

  private void name(AuditRow line) {
    RuleDefinition rule = line.rules().get(0).definition();
    html.raw("<tr><th>").text(line.name());
    var remark = new StringJoiner(", ");
    String forms =
        rule.scopes().size() > 1 && line.jointScope(shown.layout).isPresent()
            ? line.jointScope(shown.layout).get()
            : rule.measure().isPresent() ? shown.layout.brief(line.readings()) : "";
    if (!forms.isEmpty()) {
      remark.add(forms);
    }
    if (rule.softWeight().isPresent()) {
      remark.add("soft, weight " + Decimals.brief(rule.softWeight().getAsDouble()));
    }
    if (remark.length() > 0) {
      html.raw(" ").element("small", remark.toString());
    }
    String wanted =
        rule.measure().isPresent()
            ? line.wanted(Notation.TYPESET)
            : RuleText.brief(rule, Notation.TYPESET);
    html.raw("</th><td class=\"words\">").text(wanted);
    String share = line.share(Notation.TYPESET).orElse(wanted);
    if (!share.equals(wanted)) {
      html.raw(" ").element("small", "(" + share + ")");
    }
    html.raw("</td>");
  }

  private void result(AuditRow line) {
    html.element(
        "td",
        line.holds() ? "" : "miss",
        line.holds() ? "✓\u00a0met" : line.isBroken() ? "✗\u00a0broken" : "✗\u00a0missed");
  }

  /** The distance to the nearer bound, negative outside; NaN for a rule that is just met or not. */
  private double slack(AuditRow line, Reading reading) {
    RuleDefinition rule = line.rules().get(0).definition();
    if (rule.measure().isEmpty() && !isShared(rule)) {
      return Double.NaN;
    }
    double value = reading.value().orElse(Double.NaN);
    double low =
        reading.min().isPresent() && isShared(rule) ? Math.min(value, lowestCount(rule)) : value;
    double slack =
        Math.min(
            low - reading.min().orElse(Double.NEGATIVE_INFINITY),
            reading.max().orElse(Double.POSITIVE_INFINITY) - value);
    if (!Double.isFinite(slack)) {
      return Double.NaN;
    }
    return reading.holds() && slack < 1e-9 * Math.max(1, Math.abs(value)) ? 0 : slack;
  }

  private static boolean isShared(RuleDefinition rule) {
    return rule.kind() == RuleDefinition.Kind.USAGE || rule.kind() == RuleDefinition.Kind.OVERLAP;
  }

  /** The lowest usage or overlap, as the audit has only the highest of those that hold. */
  private double lowestCount(RuleDefinition rule) {
    if (rule.kind() == RuleDefinition.Kind.OVERLAP) {
      return overlap.fewest(rule);
    }
    var uses = new Moments();
    for (int item : shown.used) {
      uses.add(rule.hasMember(item) ? shown.uses(item) : Double.NaN);
    }
    return uses.count() < rule.memberCount() ? 0 : uses.lowest();
  }

  private static String formatSlack(double slack) {
    return Decimals.brief(slack, Math.abs(slack) < 1 ? 2 : Notation.USUAL_DIGITS);
  }

  private void summary() {
    html.table(id + "summary", "").heading("Rule", "").element("th", "words", "Required");
    html.heading("Lowest to highest", "")
        .heading("Least slack", "")
        .heading(shown.layout.heading() + "s that meet it", "");
    html.heading("Result", "").rows();
    for (AuditRow line : lines) {
      Moments values = AuditRow.values(line.readings());
      var slacks = new Moments();
      int meeting = 0;
      for (Reading reading : line.readings()) {
        slacks.add(slack(line, reading));
        meeting += reading.holds() ? 1 : 0;
      }
      name(line);
      int digits = Notation.TYPESET.digits(line.readings());
      html.element(
          "td",
          Decimals.range(
              Decimals.brief(values.lowest(), digits), Decimals.brief(values.highest(), digits)));
      html.element("td", formatSlack(slacks.lowest()));
      html.element(
          "td",
          line.jointScope(shown.layout).isEmpty()
              ? meeting + " of " + line.readings().size()
              : shown.layout.isOnAllForms(line.readings().get(0))
                  ? "taken over all"
                  : "taken together");
      result(line);
      html.raw("</tr>\n");
    }
    html.endTable();
  }

  private void byForm(int number, int first, int end) {
    boolean all = end - first == shown.formCount();
    html.table(id + number, end - first > 5 ? "rules dense" : "rules").heading("Rule", "");
    html.element("th", "words", "Required");
    for (int form = first; form < end; form++) {
      html.heading(shown.title(form), "");
    }
    if (all) {
      html.heading("Result", "");
    }
    html.rows();
    for (AuditRow line : lines) {
      var cells = new Reading[end - first];
      boolean applies = all;
      for (Reading reading : line.readings()) {
        int form = shown.layout.formOf(reading);
        if (form >= first && form < end) {
          cells[form - first] = reading;
          applies = true;
        }
      }
      if (!applies) {
        continue;
      }
      name(line);
      int digits = Notation.TYPESET.digits(line.readings());
      if (line.jointScope(shown.layout).isPresent()) {
        Reading joint = line.readings().get(0);
        String together = shown.layout.isOnAllForms(joint) ? "all together: " : "together: ";
        String prefix =
            !isShared(line.rules().get(0).definition())
                ? together
                : joint.holds() ? "highest: " : "worst: ";
        cell(line, joint, digits, "<td colspan=\"" + cells.length + "\"", prefix);
      } else {
        for (Reading reading : cells) {
          cell(line, reading, digits, "<td", "");
        }
      }
      if (all) {
        result(line);
      }
      html.raw("</tr>\n");
    }
    html.endTable();
  }

  private void cell(
      AuditRow line, @Nullable Reading reading, int digits, String opening, String prefix) {
    if (reading == null) {
      html.raw("<td></td>");
      return;
    }
    html.raw(opening).raw(reading.holds() ? ">" : " class=\"miss\">✗ ");
    html.raw(prefix).raw(Decimals.brief(reading.value().orElse(Double.NaN), digits));
    double slack = slack(line, reading);
    if (!Double.isNaN(slack)) {
      html.raw(" <small>(").raw(formatSlack(slack)).raw(")</small>");
    }
    html.raw("</td>");
  }
}
