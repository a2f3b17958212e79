package dev.ata.report.html;

import dev.ata.assembly.Capacity;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Result;
import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.Status;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.ReportContent;
import dev.ata.report.content.RevisionVerdict;
import dev.ata.report.text.CapacityText;
import dev.ata.report.wording.Decimals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer in plain words, and each rule that is missed. */
final class VerdictSection {
  private static final int MOST_RULES = 20;
  private static final int FAULTS_PER_RULE = 5;

  private VerdictSection() {}

  static void banner(Html html, ReportContent report, @Nullable Capacity capacity) {
    if (capacity != null) {
      String noun = report.layout().isOfPanels() ? "panel" : "form";
      box(
          html,
          "",
          "✓ The bank carries "
              + (capacity.upperBound().orElse(-1) == capacity.reached() ? "" : "at least ")
              + Decimals.count(capacity.reached(), noun),
          "Each hard rule was checked again on the items chosen. The objective and soft rules played no part. Upper bound: "
              + CapacityText.bound(capacity, noun)
              + (capacity.wasCutShort() ? " The search was cut short." : "")
              + " The seed was "
              + report.assembly().spec().solver().seed()
              + ".");
    } else if (report.result().isPresent()) {
      assembled(html, report.layout(), report.result().get());
    } else {
      FormsAudit audit = report.audit().orElseThrow();
      String origin =
          "These forms were "
              + audit
                  .source()
                  .map(file -> "read from " + file.path().getFileName() + " and ")
                  .orElse("")
              + "checked against the item data. Whether better forms exist was not examined.";
      if (audit.isValid()) {
        box(html, "", "✓ " + valid(report.layout(), audit), origin);
      } else {
        box(html, "bad", "✗ Not valid: " + broken(audit), origin);
      }
    }
    if (!report.warnings().isEmpty()) {
      html.raw("<p class=\"caution\">There " + (report.warnings().size() == 1 ? "is" : "are"));
      html.raw(" <a href=\"#warnings\">" + Decimals.count(report.warnings().size(), "warning"));
      html.raw("</a> to read at the end of this report.</p>\n");
    }
  }

  private static void assembled(Html html, FormLayout layout, Result result) {
    if (result.audit().isPresent()) {
      box(
          html,
          "",
          "✓ " + valid(layout, result.audit().get()),
          "Each rule was checked again on the items chosen, without the solver. "
              + quality(result));
    } else if (result.status() == Status.INFEASIBLE) {
      box(
          html,
          "bad",
          "✗ No forms can meet this specification",
          "It is proved that this bank of "
              + Decimals.count(layout.bank().size(), "item")
              + " cannot give "
              + (layout.isOfPanels() ? layout.size("") : Decimals.count(layout.formCount(), "form"))
              + " under these rules"
              + (result.revision().isPresent() ? ", with the items that are dropped and kept" : "")
              + ". More time or another solver will not help: the rules or the"
              + " bank must change.");
    } else {
      box(
          html,
          "open",
          "? No valid forms were found",
          (result.wasCancelled() ? "The search was interrupted" : "The search ended")
              + " without forms, and without proof that there are none. Allow more time, try"
              + " another solver, or loosen the rules."
              + (result.closestAttempt().isPresent()
                  ? " Below is the closest attempt, in which "
                      + broken(result.closestAttempt().get().audit())
                      + ". These are not valid forms, and must not be given to candidates."
                  : ""));
    }
  }

  private static String quality(Result result) {
    if (result.changes().isPresent()) {
      return String.join(" ", RevisionVerdict.of(result, result.changes().get()));
    }
    if (result.objective().isEmpty()) {
      return "The specification has no objective, so any valid forms are as good as these.";
    }
    String gap = Decimals.roundedUp(result.absGap().orElse(Double.NaN));
    if (result.status() == Status.OPTIMAL) {
      return result.absGap().orElse(0) < 1e-12
          ? "It is proved that no valid forms have a better objective."
          : "It is proved that no valid forms beat their objective by more than "
              + gap
              + ", which is within the tolerance that was set.";
    }
    return (result.wasCancelled() ? "The search was interrupted" : "The search ended")
        + " before it reached the tolerance that was set, so better forms may exist"
        + (result.absGap().isPresent() ? ": their objective by up to " + gap + "." : ".");
  }

  private static String valid(FormLayout layout, FormsAudit audit) {
    int missed = 0;
    for (RuleAudit check : audit.rules()) {
      missed += check.holds() ? 0 : 1;
    }
    int forms = layout.formCount();
    String subject =
        layout.isOfPanels()
            ? "All modules and paths meet"
            : forms == 1
                ? "The form meets"
                : forms == 2 ? "Both forms meet" : "All " + Decimals.count(forms, "form") + " meet";
    return missed == 0
        ? subject + " every rule"
        : subject
            + " every hard rule; "
            + Decimals.count(missed, "soft rule")
            + (missed == 1 ? " is" : " are")
            + " missed";
  }

  private static String broken(FormsAudit audit) {
    int broken = audit.brokenCount();
    return Decimals.whole(broken)
        + " of "
        + Decimals.count(audit.rules().size(), "rule")
        + (broken == 1 ? " is broken" : " are broken");
  }

  static void box(Html html, String style, String headline, String detail) {
    html.raw("<div id=\"verdict\" class=\"verdict " + style + "\">").element("h1", headline);
    html.element("p", detail).raw("</div>\n");
  }

  /** Broken rules come before soft ones. */
  static void faults(Html html, FormsAudit audit) {
    List<RuleAudit> missed = new ArrayList<>();
    int broken = 0;
    for (RuleAudit check : audit.rules()) {
      if (!check.holds()) {
        missed.add(check.isBroken() ? broken++ : missed.size(), check);
      }
    }
    for (RuleAudit check : missed.subList(0, Math.min(MOST_RULES, missed.size()))) {
      html.element("h3", (check.isSoft() ? "Soft rule missed: " : "Broken: ") + check.name());
      html.list(check.faults(), FAULTS_PER_RULE);
    }
    if (missed.size() > MOST_RULES) {
      html.note(
          "See Rules for " + Decimals.count(missed.size() - MOST_RULES, "more rule") + " not met.");
    }
  }
}
