package dev.ata.assembly;

import dev.ata.problem.FormPairs;
import dev.ata.problem.Forms;
import dev.ata.problem.Requirement;
import dev.ata.problem.supply.Demand;
import dev.ata.search.Outcome;
import dev.ata.verify.Verifier;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Results that no small, quick run gives, for the tests of their views. */
public final class Samples {
  private Samples() {}

  /** Audits forms that are given as indices into the bank. */
  public static FormsAudit audit(Assembly assembly, int[]... items) {
    var forms = new Forms(items);
    return Audits.of(
        assembly, forms, Verifier.audit(assembly.problem(), forms), Optional.empty(), List.of());
  }

  /** A run that found these forms, or none if there are no items. */
  public static Result found(
      Assembly assembly, Status status, double objective, double bound, int[]... items) {
    Optional<Forms> forms = items.length == 0 ? Optional.empty() : Optional.of(new Forms(items));
    return new Result(
        assembly,
        outcome(assembly, status, forms, objective, bound),
        Optional.empty(),
        Optional.empty(),
        List.of("A <warning>."));
  }

  /** A run that found nothing, and came as close as these forms. */
  public static Result attempted(Assembly assembly, int[]... items) {
    var attempt =
        new Attempt(NamedForms.of(assembly.problem(), new Forms(items)), audit(assembly, items));
    return new Result(
        assembly,
        outcome(assembly, Status.UNKNOWN, Optional.empty(), Double.NaN, Double.NaN),
        Optional.of(attempt),
        Optional.empty(),
        List.of());
  }

  /** An infeasible run whose diagnosis blames a rule and usage, in words that look like markup. */
  public static Result diagnosed(Assembly assembly, String rule) {
    var shortage =
        new Balance(
            new Demand(
                new Requirement.Overlap(
                    rule, FormPairs.allBut(assembly.problem().layout(), List.of()), 0, 0),
                true,
                Demand.Unit.MATCHES,
                4,
                2,
                2,
                true,
                "Too <few>."));
    var fewer =
        new Repair(Repair.Kind.FEWER_FORMS, "Make <one>.", List.of("1"), List.of(), List.of());
    var items = List.of(new Repair.NewItems(2, "<a>", List.of(rule, "length")));
    var writing =
        new Repair(Repair.Kind.WRITE_ITEMS, "Write.", List.of("1", "2"), List.of(), items);
    var diagnosis =
        new Diagnosis(
            List.of(shortage), List.of(rule, "usage"), false, List.of(fewer, writing), true);
    return new Result(
        assembly,
        outcome(assembly, Status.INFEASIBLE, Optional.empty(), Double.NaN, Double.NaN),
        Optional.empty(),
        Optional.of(diagnosis),
        List.of());
  }

  public static Progress progress(double best, double bound) {
    return new Progress(
        Duration.ZERO, true, OptionalDouble.of(best), OptionalDouble.of(bound), false);
  }

  private static Outcome outcome(
      Assembly assembly, Status status, Optional<Forms> forms, double objective, double bound) {
    return new Outcome(
        forms,
        forms.map(found -> Verifier.audit(assembly.problem(), found)),
        status == Status.OPTIMAL,
        status == Status.INFEASIBLE ? List.of("A reason.") : List.of(),
        Audits.finite(objective),
        Audits.finite(bound),
        List.of(),
        List.of(),
        "some-solver",
        2,
        Duration.ofSeconds(1),
        false,
        List.of(),
        Optional.empty());
  }
}
