package dev.ata.formulation;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.model.LinearProgram;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A linear program for a compiled problem, and the way between its solutions and assemblies. */
public final class Formulation {
  /** In the builder, in the program and on the way to the backend, with the variables' share. */
  private static final double BYTES_PER_COEFFICIENT = 64;

  private final CompiledProblem compiled;
  private final List<Block> blocks;
  private final LinearProgram program;

  Formulation(CompiledProblem compiled, List<Block> blocks, LinearProgram program) {
    this.compiled = compiled;
    this.blocks = blocks;
    this.program = program;
  }

  /** The textbook model: a binary for each unit and form. Its objective is the problem's. */
  public static Formulation whole(CompiledProblem compiled) {
    return whole(compiled, List.of());
  }

  /**
   * The whole model with no-good cuts.
   *
   * @param noGoods each is an assembly that is ruled out, or one form that none may be
   */
  public static Formulation whole(CompiledProblem compiled, List<int[][]> noGoods) {
    return new Formulator(compiled, Pools.ofSingleForms(compiled.formCount()), true).whole(noGoods);
  }

  /**
   * A relaxation with one variable for each unit and pool: on how many of the pool's forms it is.
   * Every assembly gives a solution that is at least as good, so its bound holds for the problem,
   * and if it is infeasible so is the problem.
   */
  public static Formulation pooled(CompiledProblem compiled, boolean integral) {
    return new Formulator(compiled, compiled.pools(), integral).pooled();
  }

  /**
   * The whole model with only some decisions open, and the rest as in {@code assembly}. Forms with
   * no open unit are left out of the level where they can be, so that the others still improve when
   * the worst form is not among them. Neither its bound nor its objective says anything of the
   * problem.
   *
   * @param open for each form, the units that may be taken or left
   */
  public static Formulation part(CompiledProblem compiled, int[][] assembly, List<BitSet> open) {
    return new Formulator(compiled, Pools.ofSingleForms(compiled.formCount()), true)
        .part(assembly, open);
  }

  /** About how many coefficients {@link #whole} has, worked out without building it. */
  public static double wholeSize(CompiledProblem compiled) {
    double forms = compiled.formCount();
    double overlap = compiled.usage().limitsOverlap() ? 2 * forms * compiled.units().count() : 0;
    return forms * (compiled.coefficientsPerForm() + overlap);
  }

  /** Whether {@link #whole} can be built and handed to a backend within Java's heap. */
  public static boolean wholeFitsInMemory(CompiledProblem compiled) {
    double size = wholeSize(compiled);
    return size < Integer.MAX_VALUE / 2.0
        && size * BYTES_PER_COEFFICIENT < Runtime.getRuntime().maxMemory();
  }

  /**
   * Refuses a problem whose {@link #whole} does not fit in memory.
   *
   * @param remedy the sentence that tells the user what to do instead
   */
  public static void requireWholeFits(CompiledProblem compiled, String remedy) {
    if (!wholeFitsInMemory(compiled)) {
      throw new InputException(
          Location.NONE,
          "the whole model would have about "
              + Math.round(wholeSize(compiled) / 1e6)
              + " million coefficients, too many for the memory that Java may use. "
              + remedy);
    }
  }

  public CompiledProblem compiled() {
    return compiled;
  }

  public LinearProgram program() {
    return program;
  }

  /** The index of the variable that puts a unit on a form, or -1 if the model has none. */
  public int variable(int form, int unit) {
    var variable = blocks.get(form).variable(unit);
    return variable == null ? -1 : variable.index();
  }

  /** The units of each form in a solution of a model that is not pooled. */
  public int[][] assembly(double[] solution) {
    int[][] assembly = new int[blocks.size()][];
    for (int form = 0; form < assembly.length; form++) {
      Block block = blocks.get(form);
      assembly[form] =
          IntStream.range(0, compiled.units().count())
              .filter(unit -> block.value(unit, solution) > 0.5)
              .toArray();
    }
    return assembly;
  }

  /**
   * From one number for each variable of a pooled model, such as its value or reduced cost, that of
   * each pool and unit. A unit that the pool cannot use has 0.
   */
  public double[][] byPoolAndUnit(double[] numbers) {
    double[][] table = new double[blocks.size()][compiled.units().count()];
    for (int pool = 0; pool < table.length; pool++) {
      for (int unit = 0; unit < table[pool].length; unit++) {
        table[pool][unit] = blocks.get(pool).value(unit, numbers);
      }
    }
    return table;
  }

  /** A start for a model that is not pooled. It sets the columns; the backend finds the rest. */
  public double[] start(int[][] assembly) {
    double[] start = new double[program.variableCount()];
    Arrays.fill(start, Double.NaN);
    Units units = compiled.units();
    for (int form = 0; form < assembly.length; form++) {
      BitSet on = Formulator.columns(units, assembly[form]);
      for (int column = 0; column < units.columnCount(); column++) {
        var variable = blocks.get(form).variable(column);
        if (variable != null) {
          start[variable.index()] = on.get(column) ? 1 : 0;
        }
      }
    }
    return start;
  }
}
