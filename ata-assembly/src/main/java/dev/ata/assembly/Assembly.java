package dev.ata.assembly;

import dev.ata.bank.ItemBank;
import dev.ata.bank.text.InputFile;
import dev.ata.diagnosis.Prober;
import dev.ata.forms.FormsFile;
import dev.ata.formulation.CompiledProblem;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import dev.ata.model.LinearProgram;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.problem.order.Ordering;
import dev.ata.search.Assembler;
import dev.ata.search.Outcome;
import dev.ata.search.ProgressListener;
import dev.ata.search.RevisionOutcome;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Lease;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.spec.yaml.SpecReader;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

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
  /** A diagnosis gets what is left of the time limit, but no less than this. */
  private static final Duration LEAST_DIAGNOSIS_TIME = Duration.ofSeconds(5);

  private final Spec spec;
  private final Problem problem;
  private final Optional<SourceFile> specFile;
  private final List<String> warnings;

  private final Compilation compiled;

  /** Compiles a problem when that is first needed, which for an audit is never. */
  private static final class Compilation {
    private final Problem problem;
    private @Nullable CompiledProblem result;

    Compilation(Problem problem) {
      this.problem = problem;
    }

    synchronized CompiledProblem get() {
      if (problem.formCount() > Spec.MAX_FORMS) {
        throw new InputException(
            Location.NONE,
            "more than "
                + Spec.MAX_FORMS
                + " forms can be audited, but not assembled at once. Ask for fewer, or for the capacity.");
      }
      if (result == null) {
        result = CompiledProblem.of(problem);
      }
      return result;
    }
  }

  private Assembly(
      Spec spec, Problem problem, Optional<SourceFile> specFile, List<String> warnings) {
    this(spec, problem, new Compilation(problem), specFile, warnings);
  }

  private Assembly(
      Spec spec,
      Problem problem,
      Compilation compiled,
      Optional<SourceFile> specFile,
      List<String> warnings) {
    this.compiled = compiled;
    this.spec = spec;
    this.problem = problem;
    this.specFile = specFile;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Reads the bank of a specification.
   *
   * @throws InputException if the bank cannot be read or does not fit the specification
   */
  public static Assembly of(Spec spec) {
    List<String> warnings = new ArrayList<>();
    return new Assembly(spec, Problems.load(spec, warnings::add), Optional.empty(), warnings);
  }

  /**
   * Reads a YAML specification and its bank.
   *
   * @throws InputException if either cannot be read, or they do not fit each other
   */
  public static Assembly read(Path yaml) {
    return read(yaml, UnaryOperator.identity(), warning -> {});
  }

  /**
   * As {@link #read(Path)}, with the specification changed before its bank is read. The checksums
   * of the files are worked out meanwhile on a daemon thread, so that a report finds them done.
   *
   * @param change may give it another bank or other settings
   * @param warnings takes each of {@link #warnings} as it arises, even if reading then fails
   */
  public static Assembly read(Path yaml, UnaryOperator<Spec> change, Consumer<String> warnings) {
    List<String> noted = new ArrayList<>();
    Consumer<String> note =
        warning -> {
          noted.add(warning);
          warnings.accept(warning);
        };
    InputFile file = InputFile.read(yaml);
    Spec spec = change.apply(SpecReader.read(file, note));
    hashInBackground(List.of(file));
    Problem problem = Problems.load(spec, note);
    hashInBackground(problem.bank().inputs());
    return new Assembly(spec, problem, Optional.of(file), noted);
  }

  private static void hashInBackground(List<InputFile> files) {
    var thread = new Thread(() -> files.forEach(InputFile::sha256), "ata-checksums");
    thread.setDaemon(true);
    thread.start();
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

  Problem problem() {
    return problem;
  }

  CompiledProblem compiled() {
    return compiled.get();
  }

  /** The same inputs, with this problem on another number of forms. */
  Assembly resized(Problem other) {
    return new Assembly(spec.withAuditedFormCount(other.formCount()), other, specFile, warnings);
  }

  boolean isScored() {
    return spec.scoring().isPresent() || spec.routing().isPresent();
  }

  /** Refuses a search whose forms could turn out to have an item that cannot be scored. */
  private void requireScorable() {
    if (isScored()) {
      Problems.requireParameters(spec, problem.bank());
    }
  }

  /** The bank as it was read. */
  public ItemBank bank() {
    return problem.bank();
  }

  /** The YAML file; empty if the specification was given as an object. */
  public Optional<SourceFile> specFile() {
    return specFile;
  }

  /** The files of the bank: those of the items in order, then any of the sets. */
  public List<SourceFile> bankFiles() {
    return List.copyOf(problem.bank().inputs());
  }

  /** Every file that was read, which no output may overwrite. */
  public List<SourceFile> inputs() {
    List<SourceFile> inputs = new ArrayList<>(bankFiles());
    if (specFile.isPresent()) {
      inputs.add(0, specFile.get());
    }
    return List.copyOf(inputs);
  }

  /** What each rule asks, in the order of an audit. */
  public List<RuleDefinition> rules() {
    return problem.requirements().stream().map(new Audits(problem)::define).toList();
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
    return new Assembly(spec.withSolver(settings), problem, compiled, specFile, warnings);
  }

  /**
   * The test that one examinee takes adaptively: one form under the top level alone, on the same
   * bank. Nothing is read again. Its specification always has {@link Spec#adaptive}, with the
   * defaults if this one has none.
   *
   * <p>Groups, overlap, the anchors' positions and usage play no part, but an item whose usage is
   * at most 0 stays out. The objective is kept only for a linear test. Groups' own rules, and
   * whatever is taken across forms, are left out with one of the {@link #warnings}.
   *
   * @throws InputException if there are modules, no length with a max, no item parameters, or a
   *     rule whose bounds depend on the number of forms
   */
  public Assembly singleTest() {
    Set<String> noted = new LinkedHashSet<>(warnings);
    Spec single = SingleTest.of(spec, noted::add);
    Problem bound = Problems.bind(single, problem.bank(), noted::add);
    return new Assembly(single, bound, specFile, List.copyOf(noted));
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
    requireScorable();
    Outcome outcome =
        Assembler.assemble(
            compiled.get(), spec.solver(), solver, cancellation, Progress.relay(listener, false));
    Optional<Attempt> attempt =
        outcome.closest().isEmpty() ? Optional.empty() : closestAttempt(outcome, cancellation);
    return new Result(this, outcome, attempt, Optional.empty(), outcome.warnings());
  }

  /**
   * Does what {@code ata assemble} does: looks for forms, and explains a run that ends without any.
   * An infeasible result has a {@link Result#diagnosis}, made in what is left of the time limit or
   * else in five seconds, and an unknown one has a {@link Result#closestAttempt}. If the explaining
   * fails, the result stands without it, and has a warning.
   *
   * @throws SolverException if the backend is unknown, is unavailable or fails in the search
   */
  public Result assembleAndExplain(Cancellation cancellation, RunListener listener) {
    requireScorable();
    try (Lease lease = lease()) {
      Solver solver = lease.solver();
      Outcome outcome =
          Assembler.assemble(
              compiled.get(),
              spec.solver(),
              solver,
              cancellation,
              Progress.relay(listener::progress, false));
      return explain(outcome, problem, solver, cancellation, listener);
    }
  }

  /**
   * Finds valid forms that differ from earlier ones in the fewest placements, as {@code ata revise}
   * does. No goal may be worse than the looser of its earlier value and its bound with the gap. The
   * status is optimal only if the changes are proved fewest and the objective is within the gap. A
   * run without forms is explained as by {@link #assembleAndExplain}.
   *
   * @throws InputException if the forms cannot be read, or an id is unknown, both dropped and kept,
   *     or kept but on no form
   * @throws SolverException if the backend is unknown, is unavailable or fails
   */
  public Result revise(Revision revision) {
    return revise(revision, new Cancellation(), new RunListener() {});
  }

  /** As {@link #revise(Revision)}. A cancelled run returns the best forms that it has. */
  public Result revise(Revision revision, Cancellation cancellation, RunListener listener) {
    requireScorable();
    try (Lease lease = lease()) {
      Solver solver = lease.solver();
      var reviser = new Reviser(this, revision, listener::warning);
      RevisionOutcome revised = reviser.run(compiled.get(), solver, cancellation, listener);
      Problem asked = revised.outcome().isInfeasible() ? reviser.constrained(true) : problem;
      return explain(revised.outcome(), asked, solver, cancellation, listener)
          .ofRevision(reviser.input, reviser.changes(revised), reviser.warnings);
    }
  }

  /** {@code asked} is the problem that the run could not solve, if it could not. */
  private Result explain(
      Outcome outcome,
      Problem asked,
      Solver solver,
      Cancellation cancellation,
      RunListener listener) {
    listener.searchEnded();
    List<String> noted = new ArrayList<>(outcome.warnings());
    for (String warning : noted) {
      listener.warning(warning);
    }
    Optional<Diagnosis> diagnosis = Optional.empty();
    Optional<Attempt> attempt = Optional.empty();
    try {
      if (outcome.isInfeasible()) {
        Duration left = spec.solver().timeLimit().minus(outcome.elapsed());
        Duration limit = left.compareTo(LEAST_DIAGNOSIS_TIME) < 0 ? LEAST_DIAGNOSIS_TIME : left;
        listener.diagnosisStarted(limit);
        diagnosis =
            Optional.of(
                new Diagnoser(
                        compiled.get().with(asked),
                        spec.solver().withTimeLimit(limit),
                        solver,
                        cancellation)
                    .diagnose());
      } else if (outcome.forms().isEmpty()) {
        attempt = closestAttempt(outcome, cancellation);
      }
    } catch (RuntimeException | OutOfMemoryError | LinkageError | AssertionError failure) {
      String warning = "the diagnosis failed, and the status stands without it: " + failure;
      noted.add(warning);
      listener.diagnosisFailed(failure);
      listener.warning(warning);
    }
    return new Result(this, outcome, attempt, diagnosis, noted);
  }

  /** If the run made no attempt of its own, local search gets a moment. */
  private Optional<Attempt> closestAttempt(Outcome outcome, Cancellation cancellation) {
    return outcome
        .closest()
        .or(() -> Assembler.briefAttempt(compiled.get(), spec.solver().seed(), cancellation))
        .map(forms -> Ordering.arrange(problem, forms, spec.solver().seed()))
        .map(
            forms ->
                new Attempt(
                    NamedForms.of(problem, forms), audit(forms, true, Optional.empty(), List.of())))
        .filter(attempt -> !attempt.audit().isValid());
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
    try (Lease lease = lease()) {
      Solver solver = lease.solver();
      CompiledProblem hard = compiled.get().with(problem.hard());
      return Assembler.assemble(hard, spec.solver(), solver, cancellation, ProgressListener.NONE)
              .isInfeasible()
          ? Optional.of(diagnoser(solver, cancellation).diagnose())
          : Optional.empty();
    }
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
    try (Lease lease = lease()) {
      return diagnoser(lease.solver(), cancellation).inventory();
    }
  }

  /**
   * Finds as many forms as the bank can carry, up to {@link Capacity#DEFAULT_MAX_FORMS} and within
   * the time limit. Groups of forms grow in proportion to their counts.
   *
   * @throws SolverException if the backend is unknown or unavailable
   */
  public Capacity capacity() {
    return capacity(new Cancellation());
  }

  /** As {@link #capacity()}. When cancelled, it returns what it has established. */
  public Capacity capacity(Cancellation cancellation) {
    return capacity(Capacity.DEFAULT_MAX_FORMS, cancellation, count -> {});
  }

  /**
   * As {@link #capacity(Cancellation)}, up to another number. The forms are verified after the
   * search has ended.
   *
   * @param progress takes the number of forms whenever it rises, on the calling thread
   * @throws IllegalArgumentException unless {@code maxForms} is from 1 to {@link
   *     Spec#MAX_AUDITED_FORMS}
   */
  public Capacity capacity(int maxForms, Cancellation cancellation, IntConsumer progress) {
    if (maxForms < 1 || maxForms > Spec.MAX_AUDITED_FORMS) {
      throw new IllegalArgumentException(
          "Ask for 1 to " + Spec.MAX_AUDITED_FORMS + " forms, not " + maxForms + ".");
    }
    try (Lease lease = lease()) {
      var prober = new Prober(compiled.get(), spec.solver(), lease.solver(), cancellation);
      return new CapacitySearch(this, prober, maxForms, progress).run();
    }
  }

  private Diagnoser diagnoser(Solver solver, Cancellation cancellation) {
    return new Diagnoser(compiled.get(), spec.solver(), solver, cancellation);
  }

  private Lease lease() {
    Solver solver = solver();
    return solver.lease(spec.solver().options(solver.id()));
  }

  private Solver solver() {
    return spec.solver().backend().map(Solvers::get).orElseGet(Solvers::preferred);
  }

  /**
   * Audits forms from anywhere, without a backend. A form that is left out is empty, and so
   * invalid.
   *
   * @param forms by name, the ids of each form's items in order; a set must be in one piece
   * @throws InputException if a name is not a form's, or an id is not an item's
   */
  public FormsAudit check(Map<String, ? extends List<String>> forms) {
    return audit(NamedForms.resolve(problem, forms), true, Optional.empty(), List.of());
  }

  /**
   * Audits a table with the columns {@code form} and {@code item}, as {@code ata check} does. The
   * order of the items counts only if it also has {@code position}. Unless the specification
   * {@linkplain Spec#statesFormCount states} the number of forms, the table's forms set it.
   *
   * @throws InputException if the file cannot be read, or names an unknown form or item
   */
  public FormsAudit check(Path table) {
    return check(table, warning -> {});
  }

  /** As {@link #check(Path)}, passing on each warning as it arises, even if reading then fails. */
  public FormsAudit check(Path table, Consumer<String> warnings) {
    return audit(table, !spec.statesFormCount(), false, warnings);
  }

  /**
   * As {@link #check(Path, Consumer)}, for the specification's own number of forms, which are to be
   * delivered. If the table has no {@code position}, forms that are valid are put in the
   * specification's order, under its seed, and audited in that order.
   */
  public FormsAudit checkAndOrder(Path table, Consumer<String> warnings) {
    return audit(table, false, true, warnings);
  }

  /**
   * As {@link #check(Path, Consumer)}, for as many forms as the table has, such as those of {@link
   * #capacity()}. They are named and shared among groups as by {@link Spec#withFormCount}.
   */
  public FormsAudit checkAnyCount(Path table, Consumer<String> warnings) {
    return audit(table, true, false, warnings);
  }

  private FormsAudit audit(
      Path table, boolean anyCount, boolean arrange, Consumer<String> warnings) {
    List<String> noted = new ArrayList<>();
    Consumer<String> note =
        warning -> {
          noted.add(warning);
          warnings.accept(warning);
        };
    InputFile source = InputFile.read(table);
    FormsFile file =
        anyCount
            ? FormsFile.readAnyCount(source, spec, problem, note)
            : FormsFile.read(source, problem, note);
    if (arrange && !file.hasPositions() && Verifier.audit(problem, file.forms()).isValid()) {
      note.accept(
          source
              .location(0)
              .prefix(
                  "there is no column \"position\", so the items are put in the specification's order, not that of the rows."));
      return audit(
          Ordering.arrange(problem, file.forms(), spec.solver().seed()),
          true,
          Optional.of(source),
          noted);
    }
    if (!file.hasPositions() && problem.requirements().contains(problem.order())) {
      note.accept(
          source
              .location(0)
              .prefix("there is no column \"position\", so the order was not checked."));
    }
    int count = file.forms().count();
    Assembly sized =
        count == problem.formCount()
            ? this
            : resized(
                Problems.bind(spec.withAuditedFormCount(count), problem.bank(), warning -> {}));
    return sized.audit(file.forms(), file.hasPositions(), Optional.of(source), noted);
  }

  /** As {@link #check(Map)}, for forms whose items are not yet in order. */
  public FormsAudit checkIgnoringOrder(Map<String, ? extends List<String>> forms) {
    return audit(NamedForms.resolve(problem, forms), false, Optional.empty(), List.of());
  }

  FormsAudit audit(Forms forms, boolean ordered, Optional<SourceFile> source, List<String> noted) {
    Audit audit = ordered ? Verifier.auditOrdered(problem, forms) : Verifier.audit(problem, forms);
    return Audits.of(this, forms, audit, source, noted);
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
    return new AssemblyModel(this, compiled.get());
  }
}
