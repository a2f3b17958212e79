package dev.ata.assembly;

import dev.ata.spec.Scoring;
import java.util.List;

/**
 * How forms or panels measure and classify, as {@code ata evaluate} gives it. Nothing in it is
 * simulated. Immutable.
 *
 * <pre>{@code
 * Evaluation evaluation = assembly.check(Path.of("forms.csv")).evaluate();
 * }</pre>
 */
public final class Evaluation {
  private final FormsAudit audit;
  private final Scoring scoring;
  private final List<TestEvaluation> tests;
  private final List<String> warnings;

  Evaluation(FormsAudit audit, Scoring scoring, List<TestEvaluation> tests, List<String> warnings) {
    this.audit = audit;
    this.scoring = scoring;
    this.tests = List.copyOf(tests);
    this.warnings = List.copyOf(warnings);
  }

  /** The forms, and how they stand against the specification. */
  public FormsAudit audit() {
    return audit;
  }

  /** The specification's, or else the defaults. */
  public Scoring scoring() {
    return scoring;
  }

  /** Whether the tests are panels, in which examinees are routed. */
  public boolean isMultistage() {
    return audit.assembly().spec().routing().isPresent();
  }

  /**
   * One for each form, booklet or panel, in the specification's order. One that is empty or has an
   * empty module is left out, with a warning.
   */
  public List<TestEvaluation> tests() {
    return tests;
  }

  /** Of broken rules, tests that were left out, and paths that no score reaches. */
  public List<String> warnings() {
    return warnings;
  }
}
