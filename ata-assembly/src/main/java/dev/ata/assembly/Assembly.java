package dev.ata.assembly;

import dev.ata.bank.text.InputFile;
import dev.ata.diagnosis.Diagnoser;
import dev.ata.forms.FormsFile;
import dev.ata.formulation.CompiledProblem;
import dev.ata.input.InputException;
import dev.ata.model.LinearProgram;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.binding.Problems;
import dev.ata.search.Assembler;
import dev.ata.search.Outcome;
import dev.ata.search.Standing;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.spec.yaml.SpecReader;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A specification with its bank read and checked, ready to assemble forms or to audit them.
 *
 * <pre>{@code
 * Result result = Assembly.read(Path.of("spec.yaml")).assemble();
 * if (result.hasForms()) {
 *   result.writeForms(Path.of("forms.csv"));
 * }
 * }</pre>
 *
 * <p>Immutable. The files are read once, when it is made.
 */
public final class Assembly {
  private final Spec spec;
  private final Problem problem;
  private final List<InputFile> inputs;
  private final List<String> warnings;

  private Assembly(Spec spec, Problem problem, List<InputFile> inputs, List<String> warnings) {
    this.spec = spec;
    this.problem = problem;
    this.inputs = List.copyOf(inputs);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads the bank of a specification.
   *
   * @throws InputException if the bank cannot be read or does not fit the specification
   */
  public static Assembly of(Spec spec) {
    return load(spec, new ArrayList<>(), new ArrayList<>());
  }

  /**
   * Reads a YAML specification and its bank.
   *
   * @throws InputException if either cannot be read, or they do not fit each other
   */
  public static Assembly read(Path yaml) {
    List<String> warnings = new ArrayList<>();
    InputFile file = InputFile.read(yaml);
    return load(SpecReader.read(file, warnings::add), new ArrayList<>(List.of(file)), warnings);
  }

  /**
   * Reads a YAML specification alone, so that it can be given another bank before {@link #of}.
   *
   * @param warnings takes a sentence for each thing that is allowed but probably not meant
   * @throws InputException if the file is no valid specification
   */
  public static Spec readSpec(Path yaml, Consumer<String> warnings) {
    return SpecReader.read(InputFile.read(yaml), warnings);
  }

  private static Assembly load(Spec spec, List<InputFile> inputs, List<String> warnings) {
    Problem problem = Problems.load(spec, warnings::add);
    inputs.addAll(problem.bank().inputs());
    return new Assembly(spec, problem, inputs, warnings);
  }

  /** The specification, with the solver settings that a run uses. */
  public Spec spec() {
    return spec;
  }

  /** A sentence for each thing in the input that is allowed but probably not meant. */
  public List<String> warnings() {
    return warnings;
  }

  /** The same bank and rules under other settings. Nothing is read again. */
  public Assembly withSolver(SolverSettings settings) {
    return new Assembly(spec.withSolver(settings), problem, inputs, warnings);
  }

  /**
   * Looks for forms until the gap is reached, infeasibility is proved or the time is up.
   *
   * @throws SolverException if the backend is unknown, is unavailable or fails
   */
  public Result assemble() {
    return assemble(new Cancellation(), progress -> {});
  }

  /**
   * As {@link #assemble()}. A cancelled run returns the best forms that it has.
   *
   * @param listener called from any thread, one call at a time; the search waits for it
   */
  public Result assemble(Cancellation cancellation, Consumer<? super Progress> listener) {
    return assemble(solver(), cancellation, listener);
  }

  /** As {@link #assemble(Cancellation, Consumer)} on this solver, whichever the settings name. */
  public Result assemble(
      Solver solver, Cancellation cancellation, Consumer<? super Progress> listener) {
    Outcome outcome =
        Assembler.assemble(problem, spec.solver(), solver, cancellation, relay(listener));
    Optional<Attempt> attempt =
        outcome.closest().isEmpty()
            ? Optional.empty()
            : doctor(solver, cancellation)
                .closestAttempt(outcome)
                .map(found -> Findings.attempt(problem, found));
    return new Result(problem, outcome, attempt, inputs);
  }

  /**
   * Proves the specification infeasible, then finds out why and what would mend it. Each of the two
   * steps takes at most the time limit.
   *
   * @return empty if infeasibility was not proved: there are forms, or the time ran out first
   * @throws SolverException if the backend is unknown, is unavailable or fails
   */
  public Optional<Diagnosis> diagnose() {
    return diagnose(new Cancellation());
  }

  /** As {@link #diagnose()}. When cancelled, it returns what it has established. */
  public Optional<Diagnosis> diagnose(Cancellation cancellation) {
    Solver solver = solver();
    List<Requirement> hard =
        problem.requirements().stream()
            .filter(each -> !(each instanceof Requirement.Bounded rule && rule.isSoft()))
            .toList();
    Outcome outcome =
        Assembler.assemble(
            problem.with(hard, List.of()), spec.solver(), solver, cancellation, any -> {});
    return outcome.status() == dev.ata.search.Status.INFEASIBLE
        ? Optional.of(Findings.diagnosis(doctor(solver, cancellation).diagnose()))
        : Optional.empty();
  }

  /**
   * Holds each rule against the bank, and bounds the information of a form, within the time limit.
   *
   * @throws SolverException if the backend is unknown or unavailable
   */
  public Inventory inventory() {
    return inventory(new Cancellation());
  }

  /** As {@link #inventory()}. When cancelled, it returns looser bounds on the information. */
  public Inventory inventory(Cancellation cancellation) {
    return Findings.inventory(doctor(solver(), cancellation).inventory());
  }

  /**
   * Finds how many forms the bank can carry, within the time limit. Groups of forms grow in
   * proportion to their counts.
   *
   * @throws SolverException if the backend is unknown or unavailable
   */
  public Capacity capacity() {
    return capacity(new Cancellation());
  }

  /** As {@link #capacity()}. When cancelled, it returns what it has established. */
  public Capacity capacity(Cancellation cancellation) {
    return Findings.capacity(doctor(solver(), cancellation).capacity());
  }

  private Diagnoser doctor(Solver solver, Cancellation cancellation) {
    return new Diagnoser(spec, problem, spec.solver(), solver, cancellation);
  }

  private Solver solver() {
    return spec.solver().backend().map(Solvers::get).orElseGet(Solvers::preferred);
  }

  private static Consumer<Standing> relay(Consumer<? super Progress> listener) {
    return now ->
        listener.accept(new Progress(now.elapsed(), now.hasForms(), now.objective(), now.bound()));
  }

  /**
   * Audits forms from anywhere, without a backend. A form that is left out is empty, and so
   * invalid.
   *
   * @param forms by name, the ids of each form's items in order; a set must be in one piece
   * @throws InputException if a name is not a form's, or an id is not an item's
   */
  public FormsAudit check(Map<String, ? extends List<String>> forms) {
    return Audits.of(
        problem, Verifier.auditOrdered(problem, NamedForms.resolve(problem, forms)), List.of());
  }

  /**
   * Audits a table with the columns {@code form} and {@code item}, as {@code ata check} does. The
   * order of the items counts only if it also has {@code position}.
   *
   * @throws InputException if the file cannot be read, or names an unknown form or item
   */
  public FormsAudit check(Path table) {
    List<String> noted = new ArrayList<>();
    FormsFile file = FormsFile.read(InputFile.read(table), problem, noted::add);
    Audit audit =
        file.hasPositions()
            ? Verifier.auditOrdered(problem, file.forms())
            : Verifier.audit(problem, file.forms());
    return Audits.of(problem, audit, noted);
  }

  /** As {@link #check(Map)}, for forms whose items are not yet in order. */
  public FormsAudit checkIgnoringOrder(Map<String, ? extends List<String>> forms) {
    return Audits.of(
        problem, Verifier.audit(problem, NamedForms.resolve(problem, forms)), List.of());
  }

  /**
   * Builds the whole model, as {@code ata export} writes it. Its variables and rows may change
   * between releases.
   *
   * @throws InputException if it is too large for the memory that Java may use
   */
  public LinearProgram model() {
    return formulate().program();
  }

  /** As {@link #model()}, with what its variables mean and the way from a solution to forms. */
  public AssemblyModel formulate() {
    return new AssemblyModel(this, CompiledProblem.of(problem));
  }
}
