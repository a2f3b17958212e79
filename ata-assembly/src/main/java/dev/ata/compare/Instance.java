package dev.ata.compare;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.AssemblyModel;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.RuleAudit;
import dev.ata.assembly.RuleDefinition;
import dev.ata.bank.InputText;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import dev.ata.model.LinearProgram;
import dev.ata.model.file.ModelFileException;
import dev.ata.model.file.ModelFiles;
import dev.ata.solver.Solution;
import dev.ata.solver.SolverException;
import dev.ata.spec.SolverSettings;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A model that every backend is given, built once, with the limits of each trial. Immutable. */
public final class Instance {
  private final String name;
  private final LinearProgram program;
  private final @Nullable AssemblyModel model;
  private final SolverSettings settings;
  private final List<SourceFile> inputs;
  private final Duration buildTime;

  private Instance(
      String name,
      LinearProgram program,
      @Nullable AssemblyModel model,
      SolverSettings settings,
      List<SourceFile> inputs,
      long began) {
    this.inputs = inputs;
    this.name = name;
    this.program = program;
    this.model = model;
    this.settings = settings;
    buildTime = Duration.ofNanos(System.nanoTime() - began);
  }

  /**
   * The whole model of a specification, under its solver settings. Each solution is audited as
   * forms.
   *
   * @throws InputException if it is too large for the memory that Java may use
   */
  public static Instance of(String name, Assembly assembly) {
    long began = System.nanoTime();
    AssemblyModel model = assembly.formulate();
    return new Instance(
        name, model.program(), model, assembly.spec().solver(), assembly.inputs(), began);
  }

  /**
   * The model in an LP or MPS file, named by its path.
   *
   * @throws InputException if the file cannot be read
   */
  public static Instance read(Path file, SolverSettings settings) {
    long began = System.nanoTime();
    try {
      return new Instance(
          file.toString(), ModelFiles.read(file).build(), null, settings, List.of(), began);
    } catch (ModelFileException e) {
      throw new InputException(new Location(file.toString(), e.line()), e.problem(), e);
    } catch (IOException e) {
      String cause =
          e instanceof NoSuchFileException
              ? "there is no such file"
              : "cannot read this file: " + InputText.cause(e);
      throw new InputException(new Location(file.toString(), 0), cause + ". Check the path.", e);
    }
  }

  /** What reports call it. */
  public String name() {
    return name;
  }

  /** What the backends are given. */
  public LinearProgram program() {
    return program;
  }

  /** The limits of each trial, and the first seed. The backend and the strategy play no part. */
  public SolverSettings settings() {
    return settings;
  }

  /** The files of its specification and bank, which no report may replace. */
  public List<SourceFile> inputs() {
    return inputs;
  }

  /** How long it took to formulate or read the model. */
  public Duration buildTime() {
    return buildTime;
  }

  /** False for a specification that asks only for valid forms. */
  boolean hasObjective() {
    return model == null || model.hasObjective();
  }

  /** The model of a specification is never unbounded. */
  boolean isSpecification() {
    return model != null;
  }

  /**
   * The objective of a solution with values. That of forms is the verifier's.
   *
   * @throws SolverException if the verifier rejects the forms
   */
  OptionalDouble verifiedObjective(String backend, Solution solution) {
    if (model == null) {
      return solution.objective();
    }
    FormsAudit audit = model.forms(solution.values()).audit();
    for (RuleAudit rule : audit.rules()) {
      // The model holds only part of the order, so a backend is not to blame for the rest.
      if (rule.isBroken() && rule.definition().kind() != RuleDefinition.Kind.ORDER) {
        throw new SolverException(
            SolverException.Kind.UNTRUE,
            "Backend "
                + backend
                + " returned forms that break \""
                + rule.name()
                + "\". "
                + rule.faults().get(0),
            null);
      }
    }
    return hasObjective() ? audit.objective() : OptionalDouble.empty();
  }
}
