package dev.ata.formulation;

import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import java.util.BitSet;
import java.util.List;

/**
 * A problem in terms of units and linear rows: what both the model and the local search work from.
 *
 * <p>The <em>cost</em> of an assembly is its level (0 without criteria) plus the price of its soft
 * rows. It is the problem's objective, negated if that is maximised. Nothing here is changed after
 * construction.
 *
 * @param enemies pairs of units that no form has both of; a unit may be its own enemy
 * @param unusable for each group, the columns that lack data which its forms need
 * @param minLength the fewest items on a form of each group
 * @param maxLength the most items on a form of each group
 */
@SuppressWarnings("ArrayRecordComponent")
public record CompiledProblem(
    Problem problem,
    Units units,
    UsageLimits usage,
    List<Row> rows,
    int[][] enemies,
    List<BitSet> unusable,
    List<SoftRow> softRows,
    List<Criterion> criteria,
    int[] minLength,
    int[] maxLength) {

  public static CompiledProblem of(Problem problem) {
    return new ProblemCompiler(problem).compile();
  }

  public int formCount() {
    return problem.formCount();
  }

  public int groupCount() {
    return problem.groups().size();
  }

  /** The number of forms in these groups. */
  public int formCount(List<Integer> groups) {
    int count = 0;
    for (int group : groups) {
      count += problem.groups().get(group).count();
    }
    return count;
  }

  /** Whether the cost can differ between assemblies. */
  public boolean hasCost() {
    return !criteria.isEmpty() || !softRows.isEmpty();
  }

  /** Turns an objective into a cost, or back. */
  public double signed(double value) {
    return problem.maximizes() ? 0.0 - value : value;
  }

  /** The items of an assembly, which is the units of each form. */
  public Forms forms(int[][] assembly) {
    int[][] items = new int[assembly.length][];
    for (int form = 0; form < items.length; form++) {
      items[form] = units.items(assembly[form]);
    }
    return new Forms(items);
  }

  /** About how many coefficients the rows and criteria of one form have. */
  public long coefficientsPerForm() {
    long count = 2L * enemies.length + units.columnCount();
    for (Row row : rows) {
      count += (long) row.vector().size() * row.groups().size() / groupCount();
    }
    for (SoftRow row : softRows) {
      count += (long) row.term().numerator().size() * row.groups().size() / groupCount();
    }
    for (Criterion criterion : criteria) {
      for (Criterion.Part part : criterion.parts()) {
        count += 2L * part.term().numerator().size() * criterion.groups().size() / groupCount();
      }
    }
    return count;
  }
}
