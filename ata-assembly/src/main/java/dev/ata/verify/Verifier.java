package dev.ata.verify;

import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds forms against every requirement of a problem, and works out their objective. It shares the
 * problem's coefficients and bounds with the formulation and the search, and none of their code, so
 * that it can catch their faults.
 */
public final class Verifier {
  private Verifier() {}

  /**
   * Audits which items the forms have, whatever their order. An item that a form lists twice counts
   * once, and breaks that form's length requirement.
   *
   * @throws IllegalArgumentException if the number of forms is not the problem's, or an index is
   *     not an item of its bank
   */
  public static Audit audit(Problem problem, Forms forms) {
    return audit(new IndexedForms(problem, forms), false);
  }

  /**
   * As {@link #audit}, for forms in their final order: a set that is not in one piece also breaks
   * the sets requirement. Only here does the order requirement have readings.
   */
  public static Audit auditOrdered(Problem problem, Forms forms) {
    return audit(new IndexedForms(problem, forms), true);
  }

  private static Audit audit(IndexedForms indexed, boolean ordered) {
    List<Audit.Check> checks = new ArrayList<>();
    for (Requirement requirement : indexed.problem().requirements()) {
      checks.add(check(indexed, requirement, ordered));
    }
    return ObjectiveValues.complete(indexed, checks);
  }

  private static Audit.Check check(IndexedForms indexed, Requirement requirement, boolean ordered) {
    if (requirement instanceof Requirement.Bounded rule) {
      return new MeasureChecks(indexed).check(rule);
    } else if (requirement instanceof Requirement.Together rule) {
      return new FormChecks(indexed).check(rule);
    } else if (requirement instanceof Requirement.Enemies rule) {
      return new FormChecks(indexed).check(rule);
    } else if (requirement instanceof Requirement.Anchors rule) {
      return new FormChecks(indexed).check(rule);
    } else if (requirement instanceof Requirement.SetSizes rule) {
      return new FormChecks(indexed).check(rule, ordered);
    } else if (requirement instanceof Requirement.Usage rule) {
      return new SharingChecks(indexed).check(rule);
    } else if (requirement instanceof Requirement.Overlap rule) {
      return new SharingChecks(indexed).check(rule);
    } else if (requirement instanceof Requirement.Order rule) {
      return ordered ? new OrderChecks(indexed, rule).check() : new CheckBuilder().of(rule);
    }
    throw new AssertionError("No check for " + requirement.name());
  }
}
