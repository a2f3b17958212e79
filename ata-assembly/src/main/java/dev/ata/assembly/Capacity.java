package dev.ata.assembly;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How many forms a bank can carry under the hard rules, and those forms. The objective plays no
 * part. For a specification with paths, every number is one of whole panels. Immutable.
 */
public final class Capacity {
  /** Where a search ends unless it is given another number. */
  public static final int DEFAULT_MAX_FORMS = 100_000;

  private final int reached;
  private final OptionalInt upperBound;
  private final Ceilings ceilings;
  private final Optional<Repair> oneMore;
  private final boolean wasCutShort;
  private final Duration elapsed;
  private final Optional<FormsAudit> audit;

  record Ceilings(int overall, int joint, Optional<String> tie) {}

  Capacity(
      int reached,
      OptionalInt upperBound,
      Ceilings ceilings,
      Optional<Repair> oneMore,
      boolean wasCutShort,
      Duration elapsed,
      Optional<FormsAudit> audit) {
    this.ceilings = ceilings;
    this.reached = reached;
    this.upperBound = upperBound;
    this.oneMore = oneMore;
    this.wasCutShort = wasCutShort;
    this.elapsed = elapsed;
    this.audit = audit;
  }

  /** The most forms that were assembled and verified; 0 for none. */
  public int reached() {
    return reached;
  }

  /** A new list of the forms that were reached, or of the modules of the panels. */
  public List<Form> forms() {
    return audit.map(FormsAudit::namedForms).orElse(List.of());
  }

  /**
   * The hard rules on the forms that were reached, with their {@link FormsAudit#table}; empty
   * without forms.
   */
  public Optional<FormsAudit> audit() {
    return audit;
  }

  /** No more forms than this exist; empty if no bound was proved. */
  public OptionalInt upperBound() {
    return upperBound;
  }

  /** The most forms that the search considers. */
  public int ceiling() {
    return ceilings.overall();
  }

  /**
   * The most forms that are assembled all at once. More are added one at a time, and get no {@link
   * #oneMore}.
   */
  public int jointCeiling() {
    return ceilings.joint();
  }

  /** If forms cannot be added one at a time, a clause that says why. Its wording may change. */
  public Optional<String> whyOnlyJoint() {
    return ceilings.tie();
  }

  /** The items to write for one form more than was reached, if any were found. */
  public Optional<Repair> oneMore() {
    return oneMore;
  }

  /** Whether the time limit or a cancellation ended the search. What is reported still holds. */
  public boolean wasCutShort() {
    return wasCutShort;
  }

  /** How long it took to find and verify the forms. */
  public Duration elapsed() {
    return elapsed;
  }
}
