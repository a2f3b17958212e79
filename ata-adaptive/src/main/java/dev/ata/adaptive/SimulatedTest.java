package dev.ata.adaptive;

import dev.ata.verify.Audit;
import java.util.List;
import java.util.OptionalDouble;

/** The finished test of one examinee in a {@link Simulation}. Immutable. */
public final class SimulatedTest {
  /**
   * One item and its answer.
   *
   * @param theta the estimate after the answer
   * @param standardError that of the estimate
   */
  public record Step(String item, int score, double theta, double standardError) {}

  final int[] items;

  /** How long the choice of each item took. */
  final long[] nanos;

  final Audit audit;
  final int fallbacks;
  private final String examinee;
  private final double ability;
  private final List<Step> steps;

  SimulatedTest(
      String examinee, double ability, List<Step> steps, Session last, long[] nanos, Audit audit) {
    this.examinee = examinee;
    this.ability = ability;
    this.steps = List.copyOf(steps);
    this.nanos = nanos;
    this.audit = audit;
    items = last.items;
    fallbacks = last.fallbacks();
  }

  /** The examinee's name. */
  public String examinee() {
    return examinee;
  }

  /** The ability that the answers were drawn at; empty in a replay. */
  public OptionalDouble trueTheta() {
    return Double.isNaN(ability) ? OptionalDouble.empty() : OptionalDouble.of(ability);
  }

  /** The items in the order in which they were given. */
  public List<Step> steps() {
    return steps;
  }

  /** The final estimate. */
  public double theta() {
    return steps.get(steps.size() - 1).theta();
  }

  /** The standard error of the final estimate. */
  public double standardError() {
    return steps.get(steps.size() - 1).standardError();
  }

  /** A sentence for each way in which the test breaks a hard rule; empty for a valid test. */
  public List<String> faults() {
    return audit.checks().stream()
        .filter(Audit.Check::isBroken)
        .flatMap(
            check ->
                check.faults().stream().map(fault -> check.requirement().name() + ": " + fault))
        .toList();
  }
}
