package dev.ata.cli.terminal;

import dev.ata.bank.text.Numbers;
import dev.ata.diagnosis.Attempt;
import dev.ata.diagnosis.Diagnosis;
import dev.ata.problem.Problem;
import dev.ata.search.Outcome;
import dev.ata.verify.Audit;
import java.util.List;
import java.util.Optional;

/** The answer in words: what a run established, or whether forms pass their audit. */
public final class Verdict {
  private static final int FAULTS_PER_RULE = 10;

  private Verdict() {}

  /** The verdict on a run of {@code assemble}. */
  public static String of(Problem problem, Outcome outcome, Optional<Diagnosis> diagnosis) {
    String time = Figures.seconds(outcome.elapsed());
    String forms = Numbers.counted(problem.formCount(), "verified form") + " in " + time + ".";
    var text =
        new StringBuilder(
            switch (outcome.status()) {
              case OPTIMAL -> "Optimal: " + forms;
              case FEASIBLE ->
                  "Feasible: "
                      + forms
                      + (outcome.cancelled()
                          ? " The search was interrupted"
                          : " The gap was not reached")
                      + ", so better forms may exist.";
              case INFEASIBLE -> "Infeasible: no forms can meet this specification.";
              case UNKNOWN ->
                  "Unknown: no forms were found in "
                      + time
                      + ", and it is not proved that there are none.\n"
                      + (outcome.cancelled()
                          ? "The search was interrupted."
                          : "Raise --time-limit, try another --backend, or loosen the rules.");
            });
    text.append('\n');
    if (outcome.objective().isPresent()) {
      text.append("Objective ").append(Figures.objective(outcome.objective()));
      if (outcome.bound().isPresent()) {
        text.append(", bound ").append(Figures.objective(outcome.bound()));
        text.append(", gap ").append(Figures.objective(outcome.absGap())).append(".\n");
      } else {
        text.append(", with no bound proved.\n");
      }
    }
    for (String reason : outcome.reasons()) {
      if (diagnosis.isEmpty() || !DiagnosisText.says(diagnosis.get(), reason)) {
        text.append("  ").append(reason).append('\n');
      }
    }
    diagnosis.ifPresent(found -> text.append(DiagnosisText.of(problem, found)));
    outcome.audit().ifPresent(audit -> appendFaults(text, audit));
    return text.toString();
  }

  /** The rules that the closest attempt breaks. */
  public static String of(Attempt attempt) {
    Audit audit = attempt.audit();
    var text = new StringBuilder("Closest attempt: NOT VALID FORMS. It breaks ");
    text.append(broken(audit)).append(" of ");
    text.append(Numbers.counted(audit.checks().size(), "rule")).append(".\n");
    appendFaults(text, audit);
    return text.toString();
  }

  /** The verdict of {@code check}. */
  public static String of(Problem problem, Audit audit) {
    long broken = broken(audit);
    var text = new StringBuilder();
    if (broken == 0) {
      text.append("Valid: no rule is broken on ");
      text.append(Numbers.counted(problem.formCount(), "form")).append(".\n");
    } else {
      text.append("Not valid: ").append(broken).append(" of ");
      text.append(Numbers.counted(audit.checks().size(), "rule"));
      text.append(broken == 1 ? " is" : " are").append(" broken.\n");
    }
    if (audit.objective().isPresent()) {
      text.append("Objective ").append(Figures.objective(audit.objective())).append(".\n");
    }
    appendFaults(text, audit);
    return text.toString();
  }

  private static long broken(Audit audit) {
    return audit.checks().stream().filter(Audit.Check::isBroken).count();
  }

  private static void appendFaults(StringBuilder text, Audit audit) {
    for (Audit.Check check : audit.checks()) {
      List<String> faults = check.faults();
      if (faults.isEmpty()) {
        continue;
      }
      text.append(check.isSoft() ? "Soft rule missed: " : "Broken: ");
      text.append(check.requirement().name()).append('\n');
      for (String fault : faults.subList(0, Math.min(faults.size(), FAULTS_PER_RULE))) {
        text.append("  ").append(fault).append('\n');
      }
      if (faults.size() > FAULTS_PER_RULE) {
        text.append("  and ").append(faults.size() - FAULTS_PER_RULE).append(" more\n");
      }
    }
  }
}
