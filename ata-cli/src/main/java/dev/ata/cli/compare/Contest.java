package dev.ata.cli.compare;

import dev.ata.cli.output.FileFaults;
import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.model.LinearProgram;
import dev.ata.model.file.ModelFileException;
import dev.ata.model.file.ModelFiles;
import dev.ata.problem.Forms;
import dev.ata.problem.Ordering;
import dev.ata.problem.Problem;
import dev.ata.solver.Solution;
import dev.ata.solver.SolverException;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The model that every backend is given, built once. */
public final class Contest {
  private record Assembly(CompiledProblem blueprint, Formulation whole) {}

  private final LinearProgram program;
  private final @Nullable Assembly assembly;
  private final Duration buildTime;

  private Contest(LinearProgram program, @Nullable Assembly assembly, long began) {
    this.program = program;
    this.assembly = assembly;
    buildTime = Duration.ofNanos(System.nanoTime() - began);
  }

  /** The whole model of a problem, as the strategy direct solves it. */
  public static Contest of(Problem problem) {
    long began = System.nanoTime();
    CompiledProblem blueprint = CompiledProblem.of(problem);
    Formulation.requireWholeFits(
        blueprint, "Allow more, as in ATA_JAVA_OPTS=-Xmx8g, or ask for fewer forms.");
    Formulation whole = Formulation.whole(blueprint);
    return new Contest(whole.program(), new Assembly(blueprint, whole), began);
  }

  /** The model in an LP or MPS file. */
  public static Contest read(Path file) {
    long began = System.nanoTime();
    try {
      return new Contest(ModelFiles.read(file).build(), null, began);
    } catch (ModelFileException e) {
      throw new InputException(new Location(file.toString(), e.line()), e.problem(), e);
    } catch (IOException e) {
      String cause =
          e instanceof NoSuchFileException
              ? "there is no such file"
              : "cannot read this file: " + FileFaults.cause(e);
      throw new InputException(new Location(file.toString(), 0), cause + ". Check the path.", e);
    }
  }

  /** A program's size in words, without its name. */
  public static String size(LinearProgram program) {
    return program.variableCount()
        + " variables ("
        + program.integerCount()
        + " integer), "
        + program.rowCount()
        + " rows, "
        + program.nonZeroCount()
        + " non-zeros";
  }

  public LinearProgram program() {
    return program;
  }

  Duration buildTime() {
    return buildTime;
  }

  /** False for a specification that asks only for valid forms. */
  boolean hasObjective() {
    return assembly == null || assembly.blueprint().hasCost();
  }

  /** The model of a specification has finite bounds throughout. */
  boolean mayBeUnbounded() {
    return assembly == null;
  }

  /**
   * The objective of a solution with values. That of forms is worked out from the item data.
   *
   * @throws SolverException if the verifier rejects the forms
   */
  OptionalDouble verifiedObjective(String backend, Solution solution) {
    if (assembly == null) {
      return solution.objective();
    }
    Problem problem = assembly.blueprint().problem();
    Forms forms = assembly.blueprint().forms(assembly.whole().assembly(solution.values()));
    Audit audit = Verifier.auditOrdered(problem, Ordering.arrange(problem, forms));
    for (Audit.Check check : audit.checks()) {
      if (check.isBroken()) {
        throw new SolverException(
            SolverException.Kind.UNTRUE,
            "Backend "
                + backend
                + " returned forms that break \""
                + check.requirement().name()
                + "\". "
                + String.join(" ", check.faults().stream().limit(1).toList()),
            null);
      }
    }
    return hasObjective() ? audit.objective() : OptionalDouble.empty();
  }
}
