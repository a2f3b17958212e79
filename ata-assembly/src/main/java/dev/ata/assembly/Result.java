package dev.ata.assembly;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import dev.ata.problem.Forms;
import dev.ata.search.Outcome;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Gap;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;

/** What a run found and proved. Any forms in it have passed the verifier. Immutable. */
public final class Result {
  private final Assembly assembly;
  private final Outcome outcome;
  private final Optional<Attempt> closestAttempt;
  private final Optional<Diagnosis> diagnosis;
  private final List<String> warnings;
  private final List<Form> forms;
  private final Optional<FormsAudit> audit;

  private final Optional<RevisionInput> revision;
  private final Optional<Changes> changes;
  private final Optional<StandIns> standIns;

  Result(
      Assembly assembly,
      Outcome outcome,
      Optional<Attempt> closestAttempt,
      Optional<Diagnosis> diagnosis,
      List<String> warnings) {
    this(
        assembly,
        outcome,
        closestAttempt,
        diagnosis,
        warnings,
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  private Result(
      Assembly assembly,
      Outcome outcome,
      Optional<Attempt> closestAttempt,
      Optional<Diagnosis> diagnosis,
      List<String> warnings,
      Optional<RevisionInput> revision,
      Optional<Changes> changes,
      Optional<StandIns> standIns) {
    this.standIns = standIns;
    this.revision = revision;
    this.changes = changes;
    this.assembly = assembly;
    this.outcome = outcome;
    this.closestAttempt = closestAttempt;
    this.diagnosis = diagnosis;
    this.warnings = List.copyOf(warnings);
    Forms found = outcome.forms().orElse(null);
    forms = found == null ? List.of() : NamedForms.of(assembly.problem(), found);
    audit =
        found == null
            ? Optional.empty()
            : Optional.of(
                Audits.of(
                    assembly, found, outcome.audit().orElseThrow(), Optional.empty(), List.of()));
  }

  /** The same result as that of a revision, whose warnings come first. */
  Result ofRevision(RevisionInput input, Optional<Changes> made, List<String> earlierWarnings) {
    List<String> all = new ArrayList<>(earlierWarnings);
    all.addAll(warnings);
    return new Result(
        assembly, outcome, closestAttempt, diagnosis, all, Optional.of(input), made, standIns);
  }

  /**
   * The same result with up to {@code count} {@link #standIns} for each item. Items that a revision
   * dropped are none. If it is cancelled, the result has a warning instead; without forms it is
   * unchanged.
   *
   * @throws IllegalArgumentException unless the count is from 1 to {@link StandIns#MOST}
   */
  public Result withStandIns(int count, Cancellation cancellation) {
    if (count < 1 || count > StandIns.MOST) {
      throw new IllegalArgumentException(
          "Ask for 1 to " + StandIns.MOST + " stand-ins, not " + count + ".");
    }
    if (!hasForms()) {
      return this;
    }
    Optional<StandIns> found =
        StandIns.find(
            assembly.compiled(),
            outcome.forms().orElseThrow(),
            changes.map(Changes::dropped).orElseGet(BitSet::new),
            count,
            cancellation);
    List<String> all = new ArrayList<>(warnings);
    if (found.isEmpty()) {
      all.add("the search for stand-ins was interrupted, and they are left out.");
    }
    return new Result(assembly, outcome, closestAttempt, diagnosis, all, revision, changes, found);
  }

  /**
   * How the forms measure and classify, if there are forms and the specification has scoring or
   * routing. It is worked out when first asked for, and has warnings of its own.
   */
  public Optional<Evaluation> evaluation() {
    return audit.isPresent() && assembly.isScored()
        ? Optional.of(audit.get().evaluate())
        : Optional.empty();
  }

  /** What could replace each item, if {@link #withStandIns} found out. */
  public Optional<StandIns> standIns() {
    return standIns;
  }

  /** How the forms differ from the earlier ones, if this is a revision that found forms. */
  public Optional<Changes> changes() {
    return changes;
  }

  /** What was asked, if this is a revision, whether or not it found forms. */
  public Optional<RevisionInput> revision() {
    return revision;
  }

  /** The specification, the settings, the bank and the files that the run started from. */
  public Assembly assembly() {
    return assembly;
  }

  /** What the run established. */
  public Status status() {
    if (hasForms()) {
      return outcome.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE;
    }
    return outcome.isInfeasible() ? Status.INFEASIBLE : Status.UNKNOWN;
  }

  /** Whether there are forms, as there are if the status is optimal or feasible. */
  public boolean hasForms() {
    return !forms.isEmpty();
  }

  /** The forms in the specification's order; empty if none were found. */
  public List<Form> forms() {
    return forms;
  }

  /** Each rule on each form; empty without forms. */
  public Optional<FormsAudit> audit() {
    return audit;
  }

  /**
   * If the status is unknown, the closest that the strategy {@code auto} came. Empty if it was
   * stopped before its first attempt, and under {@code direct}, which makes none; {@link
   * Assembly#assembleAndExplain} then makes a brief one.
   */
  public Optional<Attempt> closestAttempt() {
    return closestAttempt;
  }

  /** Why the specification is infeasible, if {@link Assembly#assembleAndExplain} found out. */
  public Optional<Diagnosis> diagnosis() {
    return diagnosis;
  }

  /** One for each named group of forms, in the specification's order; empty without groups. */
  public List<GroupResult> groups() {
    List<GroupResult> groups = new ArrayList<>();
    for (Outcome.Group group : outcome.groups()) {
      groups.add(new GroupResult(group));
    }
    return List.copyOf(groups);
  }

  /** The number of threads that the search was given. */
  public int threads() {
    return outcome.threads();
  }

  /** Empty without forms or without an objective. */
  public OptionalDouble objective() {
    return outcome.objective();
  }

  /** No valid forms are better than this; empty if nothing was proved. */
  public OptionalDouble bound() {
    return outcome.bound();
  }

  /** The distance between objective and bound, if there are both. */
  public OptionalDouble absGap() {
    return objective().isPresent() && bound().isPresent()
        ? OptionalDouble.of(Gap.absolute(objective().getAsDouble(), bound().getAsDouble()))
        : OptionalDouble.empty();
  }

  /** That distance as a fraction of the objective; empty also if it is infinite. */
  public OptionalDouble relGap() {
    return absGap().isPresent()
        ? Audits.finite(Gap.relative(objective().getAsDouble(), bound().getAsDouble()))
        : OptionalDouble.empty();
  }

  /** The id of the chosen backend, whether or not the run needed it. */
  public String backend() {
    return outcome.backend();
  }

  /** How long the search took. */
  public Duration elapsed() {
    return outcome.elapsed();
  }

  /** Whether the caller stopped the run. */
  public boolean wasCancelled() {
    return outcome.cancelled();
  }

  /** If infeasible, sentences on what proved it. Their wording may change. */
  public List<String> reasons() {
    return outcome.infeasibility();
  }

  /** Warnings of the run, such as options that the backend could not honour. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Writes the forms as the command's {@code forms.csv}. An existing file is replaced in one step,
   * so a failure leaves it as it was.
   *
   * @throws IllegalStateException if there are no forms
   * @throws InputException if the file is the specification, part of the bank, or the forms that
   *     were revised
   * @throws IOException if it cannot be written, or its folder does not exist
   */
  public void writeForms(Path file) throws IOException {
    FormsAudit found =
        audit.orElseThrow(
            () ->
                new IllegalStateException(
                    "There are no forms to write: the status is " + status() + "."));
    Path target = file;
    if (Files.exists(file)) {
      requireNoInput(file);
      target = file.toRealPath();
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      try (OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        found.table().writeCsv(stream);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void requireNoInput(Path file) throws IOException {
    List<SourceFile> inputs = new ArrayList<>(assembly.inputs());
    revision.ifPresent(input -> inputs.addAll(input.files()));
    for (SourceFile input : inputs) {
      if (Files.exists(input.path()) && Files.isSameFile(input.path(), file)) {
        throw new InputException(
            new Location(input.name(), 0),
            "the forms were assembled from this file. Write them to another.");
      }
    }
  }

  @Override
  public String toString() {
    return status() + ", forms: " + forms.size();
  }
}
