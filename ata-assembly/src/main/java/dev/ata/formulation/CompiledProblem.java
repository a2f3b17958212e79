package dev.ata.formulation;

import dev.ata.problem.Forms;
import dev.ata.problem.Lengths;
import dev.ata.problem.Problem;
import dev.ata.problem.Scope;
import dev.ata.verify.Audit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem in terms of units and linear rows: what both the model and the local search work from.
 * It is compiled once. Its variants, with other bounds, objectives or numbers of forms, share its
 * units and coefficients.
 *
 * <p>The <em>cost</em> of an assembly is its level (0 without criteria) plus the price of its soft
 * rows. It is the problem's objective, negated if that is maximised. Immutable.
 */
public final class CompiledProblem {
  /**
   * A model lets forms pass a ceiling by this share of it. With less room than their own
   * feasibility tolerance, solvers cut off forms that lie exactly on a ceiling, and prove a false
   * optimum.
   */
  private static final double CEILING_SLACK = 5e-7;

  private final ProblemCompiler parts;
  private final List<SoftRow> softRows;
  private final List<Criterion> criteria;
  private final List<Criterion> held;
  private final double[] ceilings;
  private final double cutoff;
  private final @Nullable Distance distance;

  private CompiledProblem(ProblemCompiler parts) {
    this(
        parts,
        parts.softRows,
        parts.criteria,
        List.of(),
        new double[0],
        Double.POSITIVE_INFINITY,
        null);
  }

  private CompiledProblem(
      ProblemCompiler parts,
      List<SoftRow> softRows,
      List<Criterion> criteria,
      List<Criterion> held,
      double[] ceilings,
      double cutoff,
      @Nullable Distance distance) {
    this.distance = distance;
    this.parts = parts;
    this.softRows = List.copyOf(softRows);
    this.criteria = List.copyOf(criteria);
    this.held = List.copyOf(held);
    this.ceilings = ceilings;
    this.cutoff = cutoff;
  }

  public static CompiledProblem of(Problem problem) {
    return new CompiledProblem(new ProblemCompiler(problem, new Vectors(new Units(problem))));
  }

  /**
   * A problem on the same bank, which differs in its bounds, goals or forms, or in a few
   * requirements. Only what is new is compiled, unless it does without a requirement that joins
   * items into units.
   */
  public CompiledProblem with(Problem variant) {
    return units().serve(variant)
        ? new CompiledProblem(new ProblemCompiler(variant, parts.vectors.copy()))
        : of(variant);
  }

  /**
   * The same problem with some goals held, so that its cost is that of the worst other goal.
   *
   * @param goalCeilings for each goal, the most that it may cost; infinite if it is not held
   * @param costCutoff the most that the other goals may cost
   */
  public CompiledProblem holding(double[] goalCeilings, double costCutoff) {
    List<Criterion> free = new ArrayList<>();
    List<Criterion> capped = new ArrayList<>();
    for (Criterion criterion : parts.criteria) {
      (Double.isFinite(goalCeilings[criterion.goal()]) ? capped : free).add(criterion);
    }
    return new CompiledProblem(
        parts, parts.softRows, free, capped, goalCeilings.clone(), costCutoff, null);
  }

  /**
   * The same problem, all of whose goals are held, with a distance from earlier forms as its cost.
   */
  public CompiledProblem minimising(Distance other) {
    return new CompiledProblem(parts, softRows, criteria, held, ceilings, cutoff, other);
  }

  /** The cost, if it is a distance. */
  public Optional<Distance> distance() {
    return Optional.ofNullable(distance);
  }

  /** The same hard rows, with a cost that is the worst of these criteria alone. */
  CompiledProblem judgedBy(List<Criterion> other) {
    return new CompiledProblem(
        parts, List.of(), other, List.of(), new double[0], Double.POSITIVE_INFINITY, null);
  }

  public Problem problem() {
    return parts.problem;
  }

  public Units units() {
    return parts.vectors.units;
  }

  public UsageLimits usage() {
    return parts.usage;
  }

  public Lengths lengths() {
    return parts.lengths;
  }

  public Pools pools() {
    return parts.pools;
  }

  public List<Row> rows() {
    return parts.rows;
  }

  /**
   * Pairs of units that none of the {@link #enemyScopes} has both of. A unit may be its own enemy.
   */
  public int[][] enemies() {
    return parts.enemies;
  }

  public List<Scope> enemyScopes() {
    return parts.enemyScopes;
  }

  /** The columns that lack data which a form needs. The caller may change the result. */
  BitSet unusable(int form) {
    var columns = new BitSet();
    for (ProblemCompiler.Blanks blanks : parts.blanks) {
      if (blanks.scopes().covers(form)) {
        columns.or(blanks.columns());
      }
    }
    return columns;
  }

  public List<SoftRow> softRows() {
    return softRows;
  }

  /** Those that make up the level. */
  public List<Criterion> criteria() {
    return criteria;
  }

  /**
   * Those that, with the price of the soft rows, must stay under the {@link #ceiling} of their
   * goal.
   */
  public List<Criterion> heldCriteria() {
    return held;
  }

  /** The most that a goal may cost; infinite unless it is held. */
  public double ceiling(int goal) {
    return goal < ceilings.length ? ceilings[goal] : Double.POSITIVE_INFINITY;
  }

  /** Forms that cost more than this are of no interest. */
  public double cutoff() {
    return cutoff;
  }

  public int formCount() {
    return problem().formCount();
  }

  /** Whether the cost can differ between assemblies. */
  public boolean hasCost() {
    return !criteria.isEmpty() || !softRows.isEmpty() || distance != null;
  }

  /** Turns an objective into a cost, or back. */
  public double signed(double value) {
    return problem().maximizes() ? 0.0 - value : value;
  }

  /**
   * The cost of an audited assembly; infinite if it is not valid, or passes a ceiling or the
   * cutoff.
   */
  public double cost(int[][] assembly, Audit audit) {
    if (!audit.isValid()) {
      return Double.POSITIVE_INFINITY;
    }
    double cost =
        audit.goals().isEmpty() ? signed(audit.objective().orElse(0)) : Double.NEGATIVE_INFINITY;
    for (int goal = 0; goal < audit.goals().size(); goal++) {
      if (passesCeiling(audit, goal)) {
        return Double.POSITIVE_INFINITY;
      } else if (Double.isInfinite(ceiling(goal))) {
        cost = Math.max(cost, signed(audit.goals().get(goal)));
      }
    }
    cost = distance == null ? cost : distance.of(assembly);
    return cost <= cutoff ? cost : Double.POSITIVE_INFINITY;
  }

  /** Whether forms are a solution of the model, without the tolerance that {@link #cost} allows. */
  public boolean meetsCeilingsExactly(Audit audit) {
    for (int goal = 0; goal < ceilings.length; goal++) {
      if (signed(audit.goals().get(goal)) > ceilings[goal] + slack(goal)) {
        return false;
      }
    }
    return true;
  }

  /** Allows the model's slack, and as much again for a solver's tolerance. */
  public boolean passesCeiling(Audit audit, int goal) {
    return signed(audit.goals().get(goal)) > ceiling(goal) + 2 * slack(goal);
  }

  double slack(int goal) {
    return slackAt(ceiling(goal));
  }

  /** Forms may pass a ceiling by twice this. */
  public static double slackAt(double ceiling) {
    return CEILING_SLACK * Math.max(1, Math.abs(ceiling));
  }

  /** The items of an assembly, which is the units of each form. */
  public Forms forms(int[][] assembly) {
    int[][] items = new int[assembly.length][];
    for (int form = 0; form < items.length; form++) {
      items[form] = units().items(assembly[form]);
    }
    return new Forms(items);
  }

  /** About how many coefficients the rows and criteria have for one form. */
  public long coefficientsPerForm() {
    long count = 2L * enemies().length * places(enemyScopes());
    for (Row row : rows()) {
      count += row.vector().size() * places(row.scopes());
    }
    for (SoftRow row : softRows) {
      count += row.term().numerator().size() * places(row.scopes());
    }
    List<Criterion> all = new ArrayList<>(criteria);
    all.addAll(held);
    for (Criterion criterion : all) {
      for (Criterion.Part part : criterion.parts()) {
        count += 2L * part.term().numerator().size() * places(criterion.scopes());
      }
    }
    return units().columnCount() + count / formCount();
  }

  private static long places(List<Scope> scopes) {
    long places = 0;
    for (Scope scope : scopes) {
      places += scope.size();
    }
    return places;
  }
}
