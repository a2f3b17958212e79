package dev.ata.cli.report;

import dev.ata.bank.text.InputFile;
import dev.ata.diagnosis.Attempt;
import dev.ata.diagnosis.Diagnosis;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.search.Outcome;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.verify.Audit;
import java.util.List;
import java.util.Optional;

/**
 * All that the page says.
 *
 * @param version the version of ata
 * @param specFile the specification's file; those of the bank come with the problem
 */
public record Report(
    String version,
    InputFile specFile,
    Spec spec,
    Problem problem,
    List<String> warnings,
    Subject subject) {

  /** What the page is about. */
  public sealed interface Subject {}

  /**
   * A run of {@code assemble}, however it ended.
   *
   * @param diagnosis of an infeasible run; without it the page has the outcome's reasons
   * @param attempt the closest that a run came which found nothing and proved nothing
   */
  public record Assembled(
      SolverSettings settings,
      Outcome outcome,
      Optional<Diagnosis> diagnosis,
      Optional<Attempt> attempt)
      implements Subject {}

  /** Forms from elsewhere, valid or not, as {@code check} read and audited them. */
  public record Checked(InputFile formsFile, Forms forms, Audit audit) implements Subject {}
}
