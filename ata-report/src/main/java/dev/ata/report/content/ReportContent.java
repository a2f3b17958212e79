package dev.ata.report.content;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Attempt;
import dev.ata.assembly.Evaluation;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a report is about.
 *
 * @param result empty for forms from elsewhere
 * @param audit of the forms that are shown: those found, the closest attempt, or those checked
 * @param evaluation of the same forms, if one was asked for
 * @param warnings those of the input, then those of the run or of the file of forms, then the
 *     evaluation's
 */
public record ReportContent(
    String version,
    FormLayout layout,
    Optional<Result> result,
    Optional<FormsAudit> audit,
    Optional<Evaluation> evaluation,
    List<String> warnings) {
  public ReportContent(String version, Result result) {
    this(
        version,
        new FormLayout(result.assembly()),
        Optional.of(result),
        result.hasForms() ? result.audit() : result.closestAttempt().map(Attempt::audit),
        Optional.empty(),
        both(result.assembly(), result.warnings()));
  }

  public ReportContent(String version, FormsAudit audit) {
    this(
        version,
        new FormLayout(audit.assembly()),
        Optional.empty(),
        Optional.of(audit),
        Optional.empty(),
        both(audit.assembly(), audit.warnings()));
  }

  /** The same with an evaluation of its forms, or with the reason that there is none. */
  public ReportContent with(Optional<Evaluation> added, List<String> moreWarnings) {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(moreWarnings);
    return new ReportContent(version, layout, result, audit, added, all);
  }

  /**
   * Whether an evaluation is shown in full. A run with routing but no scoring shows only the
   * routing.
   */
  public boolean showsScores() {
    return result.isEmpty() || assembly().spec().scoring().isPresent();
  }

  private static List<String> both(Assembly assembly, List<String> later) {
    List<String> warnings = new ArrayList<>(assembly.warnings());
    warnings.addAll(later);
    return warnings;
  }

  public Assembly assembly() {
    return layout.assembly();
  }

  /** The groups that have an objective, if two or more have: one alone is the run's objective. */
  public List<GroupObjective> optimisedGroups() {
    List<GroupObjective> groups =
        result.isPresent() ? GroupObjective.of(layout, result.get()) : List.of();
    return groups.size() > 1 ? groups : List.of();
  }
}
