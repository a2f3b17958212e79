package dev.ata.report.text;

import static java.util.Objects.requireNonNull;

import dev.ata.assembly.Diagnosis;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Result;
import dev.ata.assembly.RuleAudit;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.GroupObjective;
import dev.ata.report.content.ReportContent;
import dev.ata.report.wording.Decimals;
import java.util.List;
import java.util.Optional;

/** The answer in words: what a run established, or whether forms pass their audit. */
public final class Verdict {
  private static final int FAULTS_PER_RULE = 10;

  private Verdict() {}

  /** The verdict, and then each rule on each form unless the forms are only an attempt. */
  public static String of(ReportContent report) {
    FormLayout layout = report.layout();
    FormsAudit audit = report.audit().orElse(null);
    Result result = report.result().orElse(null);
    String verdict =
        result == null ? checked(layout, requireNonNull(audit)) : assembled(report, result);
    if (audit == null) {
      return verdict;
    }
    return verdict
        + "\n"
        + (result == null || result.hasForms() ? AuditTable.of(layout, audit) : attempted(audit));
  }

  private static String assembled(ReportContent report, Result result) {
    FormLayout layout = report.layout();
    Optional<Diagnosis> diagnosis = result.diagnosis();
    String time = Figures.seconds(result.elapsed());
    String forms = layout.size("verified ") + " in " + time + ".";
    var text =
        new StringBuilder(
            switch (result.status()) {
              case OPTIMAL -> "Optimal: " + forms;
              case FEASIBLE ->
                  "Feasible: "
                      + forms
                      + (result.changes().isPresent()
                          ? ""
                          : (result.wasCancelled()
                                  ? " The search was interrupted"
                                  : " The gap was not reached")
                              + ", so better forms may exist.");
              case INFEASIBLE ->
                  "Infeasible: no forms can meet this specification"
                      + (result.revision().isPresent()
                          ? " with the items that are dropped and kept."
                          : ".");
              case UNKNOWN ->
                  "Unknown: no forms were found in "
                      + time
                      + ", and it is not proved that there are none.\n"
                      + (result.wasCancelled()
                          ? "The search was interrupted."
                          : "Raise --time-limit, try another --backend, or loosen the rules.");
            });
    text.append('\n');
    if (result.objective().isPresent()) {
      text.append("Objective ").append(Figures.objective(result.objective()));
      if (result.bound().isPresent()) {
        text.append(", bound ").append(Figures.objective(result.bound()));
        text.append(", gap ").append(Figures.objective(result.absGap())).append(".\n");
      } else {
        text.append(", with no bound proved.\n");
      }
    }
    for (GroupObjective group : report.optimisedGroups()) {
      text.append("  ")
          .append(group.name())
          .append(": objective ")
          .append(Figures.objective(group.objective()));
      text.append(
          group.bound().isPresent()
              ? ", bound " + Figures.objective(group.bound()) + ".\n"
              : ", with no bound proved.\n");
    }
    if (result.changes().isPresent()) {
      text.append(ChangesText.of(result, result.changes().get()));
    }
    for (String reason : result.reasons()) {
      if (diagnosis.isEmpty() || !DiagnosisText.says(diagnosis.get(), reason)) {
        text.append("  ").append(reason).append('\n');
      }
    }
    diagnosis.ifPresent(found -> text.append(DiagnosisText.of(layout, found)));
    result.audit().ifPresent(audit -> appendFaults(text, audit));
    return text.toString();
  }

  /** The rules that the closest attempt breaks. */
  private static String attempted(FormsAudit audit) {
    var text = new StringBuilder("Closest attempt: NOT VALID FORMS. It breaks ");
    text.append(audit.brokenCount()).append(" of ");
    text.append(Decimals.counted(audit.rules().size(), "rule")).append(".\n");
    appendFaults(text, audit);
    return text.toString();
  }

  /** The verdict of {@code check}. */
  public static String checked(FormLayout layout, FormsAudit audit) {
    int broken = audit.brokenCount();
    var text = new StringBuilder();
    if (broken == 0) {
      text.append("Valid: no rule is broken on ");
      text.append(layout.size("")).append(".\n");
    } else {
      text.append("Not valid: ").append(broken).append(" of ");
      text.append(Decimals.counted(audit.rules().size(), "rule"));
      text.append(broken == 1 ? " is" : " are").append(" broken.\n");
    }
    if (audit.objective().isPresent()) {
      text.append("Objective ").append(Figures.objective(audit.objective())).append(".\n");
    }
    appendFaults(text, audit);
    return text.toString();
  }

  private static void appendFaults(StringBuilder text, FormsAudit audit) {
    for (RuleAudit check : audit.rules()) {
      List<String> faults = check.faults();
      if (faults.isEmpty()) {
        continue;
      }
      text.append(check.isSoft() ? "Soft rule missed: " : "Broken: ");
      text.append(check.name()).append('\n');
      for (String fault : faults.subList(0, Math.min(faults.size(), FAULTS_PER_RULE))) {
        text.append("  ").append(fault).append('\n');
      }
      if (faults.size() > FAULTS_PER_RULE) {
        text.append("  and ").append(faults.size() - FAULTS_PER_RULE).append(" more\n");
      }
    }
  }
}
