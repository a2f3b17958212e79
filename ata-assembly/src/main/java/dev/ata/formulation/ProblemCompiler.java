package dev.ata.formulation;

import static java.util.Objects.requireNonNull;

import dev.ata.formulation.Criterion.Part;
import dev.ata.formulation.Criterion.Shape;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Goal;
import dev.ata.problem.Lengths;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Scope;
import dev.ata.problem.Scopes;
import dev.ata.problem.Tolerance;
import dev.ata.spec.Aim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes requirements and goals linear, and holds the result for a {@link CompiledProblem}.
 *
 * <p>Where the length is fixed, a share is a number and a mean of all items is a sum. Otherwise the
 * bound moves into the coefficients: "mean at least m" is "the sum of (value - m) at least 0".
 */
final class ProblemCompiler {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** What {@link Lengths#fixed} gives for a length that is not fixed. */
  private static final int VARIES = 0;

  /** Columns that lack the data of a measure on these scopes. */
  record Blanks(Scopes scopes, BitSet columns) {}

  final Problem problem;
  final Vectors vectors;
  final Lengths lengths;
  final UsageLimits usage;
  final Pools pools;
  final List<Row> rows = new ArrayList<>();
  final List<SoftRow> softRows = new ArrayList<>();
  final List<Criterion> criteria = new ArrayList<>();
  final List<Blanks> blanks = new ArrayList<>();
  int[][] enemies = {};
  List<Scope> enemyScopes = List.of();

  private final Units units;
  private final IdentityHashMap<Scopes, Map<Integer, List<Scope>>> byLength =
      new IdentityHashMap<>();

  ProblemCompiler(Problem problem, Vectors vectors) {
    this.problem = problem;
    this.vectors = vectors;
    units = vectors.units;
    lengths = problem.lengths();
    usage = new UsageLimits(problem, units);
    for (Requirement requirement : problem.requirements()) {
      add(requirement);
    }
    for (int goal = 0; goal < problem.goals().size(); goal++) {
      addGoal(goal);
    }
    List<List<Scope>> scopes = new ArrayList<>(List.of(enemyScopes, lengths.jointTests()));
    for (Row row : rows) {
      scopes.add(row.scopes());
    }
    for (SoftRow row : softRows) {
      scopes.add(row.scopes());
    }
    for (Criterion criterion : criteria) {
      scopes.add(criterion.scopes());
    }
    for (Blanks each : blanks) {
      scopes.add(each.scopes());
    }
    pools = Pools.of(problem.layout(), scopes);
  }

  private void add(Requirement requirement) {
    if (requirement instanceof Bounded rule) {
      addRule(rule);
    } else if (requirement instanceof Requirement.Together rule) {
      addTogether(rule);
    } else if (requirement instanceof Requirement.Anchors anchors) {
      int[] items = anchors.items();
      rows.add(
          new Row(
              anchors.name(),
              anchors.scopes(),
              vectors.count(items),
              items.length,
              INFINITY,
              true));
    } else if (requirement instanceof Requirement.Enemies rule) {
      enemyScopes = rule.scopes();
      enemies = enemyUnits(rule);
    } else if (requirement instanceof Requirement.Order order && !order.runLimits().isEmpty()) {
      rows.addAll(RunRows.counts(order, vectors, lengths, byLength(problem.layout().eachForm())));
    }
  }

  /** A set that is taken whole is one unit, so two such sets make one pair. */
  private int[][] enemyUnits(Requirement.Enemies rule) {
    List<int[]> pairs = new ArrayList<>();
    for (int[] pair : rule.pairs()) {
      pairs.add(new int[] {units.ofItem(pair[0]), units.ofItem(pair[1])});
    }
    for (int[] sets : rule.setPairs()) {
      Set<Integer> others = unitsOfSet(sets[1]);
      for (int one : unitsOfSet(sets[0])) {
        for (int other : others) {
          pairs.add(new int[] {one, other});
        }
      }
    }
    return pairs.toArray(new int[0][]);
  }

  private Set<Integer> unitsOfSet(int set) {
    Set<Integer> found = new LinkedHashSet<>();
    for (int item : problem.bank().setItems(set)) {
      found.add(units.ofItem(item));
    }
    return found;
  }

  private void addRule(Bounded rule) {
    noteBlanks(rule.measure(), rule.scopes());
    if (rule.measure().isMean() || rule.min().isShare() || rule.max().isShare()) {
      for (Map.Entry<Integer, List<Scope>> entry : byLength(rule.scopes()).entrySet()) {
        addRule(rule, entry.getValue(), entry.getKey());
      }
    } else {
      addRule(rule, rule.scopes(), VARIES);
    }
  }

  private void addRule(Bounded rule, List<Scope> scopes, int length) {
    Term term = term(rule.measure(), length);
    Vector denominator = term.denominator();
    if (denominator != null && !rule.isSoft()) {
      addSides(rule, scopes, term.numerator(), denominator);
    } else if (length == VARIES && (rule.min().isShare() || rule.max().isShare())) {
      addSides(rule, scopes, term.numerator(), vectors.sizes());
    } else {
      add(rule, scopes, term, rule.min().at(length), rule.max().at(length));
    }
  }

  /** One row for each side, with a limit that is relative to {@code base} moved to the left. */
  private void addSides(Bounded rule, List<Scope> scopes, Vector total, Vector base) {
    for (boolean lower : new boolean[] {true, false}) {
      Limit limit = lower ? rule.min() : rule.max();
      if (limit.isPresent()) {
        boolean relative = limit.isShare() || rule.measure().isMean();
        Vector vector =
            relative
                ? vectors.combination(List.of(total, base), List.of(1.0, -limit.amount()))
                : total;
        double side = relative ? 0 : limit.amount();
        add(
            rule,
            scopes,
            Term.linear(vector, 1),
            lower ? side : -INFINITY,
            lower ? INFINITY : side);
      }
    }
  }

  private void add(Bounded rule, List<Scope> scopes, Term term, double min, double max) {
    if (rule.isSoft() && min > max) {
      add(rule, scopes, term, min, INFINITY);
      add(rule, scopes, term, -INFINITY, max);
      return;
    } else if (rule.isSoft()) {
      for (List<Scope> distinct : distinct(scopes)) {
        softRows.add(new SoftRow(rule.name(), distinct, term, min, max, rule.softWeight()));
      }
      return;
    }
    Lattice lattice = term.numerator().lattice();
    double scale = term.scale();
    rows.add(
        new Row(
            rule.name(),
            scopes,
            term.numerator(),
            lattice.ceiling(min / scale, Tolerance.at(min) / scale),
            lattice.floor(max / scale, Tolerance.at(max) / scale),
            rule.measure().isCount()));
  }

  /**
   * Booklets may have the same blocks in another order. Each pays for a miss, so each repeat gets a
   * row of its own.
   */
  private static List<List<Scope>> distinct(List<Scope> scopes) {
    List<List<Scope>> layers = new ArrayList<>();
    Map<Scope, Integer> seen = new HashMap<>();
    for (Scope scope : scopes) {
      int layer = seen.getOrDefault(scope, 0);
      seen.put(scope, layer + 1);
      if (layer == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(layer).add(scope);
    }
    return layers.size() == 1 ? List.of(scopes) : layers;
  }

  /** Ties each member's column to the first, unless they are one unit already. */
  private void addTogether(Requirement.Together rule) {
    int[] columns =
        Arrays.stream(rule.members()).map(m -> units.column(rule.level(), m)).distinct().toArray();
    for (int k = 1; k < columns.length; k++) {
      rows.add(
          new Row(
              rule.name(), rule.scopes(), vectors.difference(columns[0], columns[k]), 0, 0, true));
    }
  }

  private void addGoal(int index) {
    Goal goal = problem.goals().get(index);
    Shape shape =
        switch (goal.aim()) {
          case TARGET -> Shape.DISTANCE;
          case MAXIMIZE, MINIMIZE -> Shape.HEIGHT;
          case BALANCE -> Shape.SPREAD;
        };
    int step = goal.summed() ? goal.entries().size() : 1;
    for (int from = 0; from < goal.entries().size(); from += step) {
      List<Goal.Entry> entries = goal.entries().subList(from, from + step);
      Scopes scopes = goal.scopesOf(entries.get(0));
      // A spread compares all its scopes, so it needs one term that is right for every length.
      Map<Integer, List<Scope>> split = byLength(scopes);
      if (shape == Shape.SPREAD && split.size() > 1) {
        split = Map.of(VARIES, scopes);
      }
      for (Map.Entry<Integer, List<Scope>> length : split.entrySet()) {
        List<Part> parts = new ArrayList<>();
        for (Goal.Entry entry : entries) {
          noteBlanks(entry.measure(), scopes);
          double weight = goal.aim() == Aim.MAXIMIZE ? -entry.weight() : entry.weight();
          parts.add(new Part(term(entry.measure(), length.getKey()), entry.value(), weight));
        }
        boolean merges = goal.summed() && shape != Shape.DISTANCE;
        criteria.add(new Criterion(shape, length.getValue(), merges ? merge(parts) : parts, index));
      }
    }
  }

  /** The same sum, with all its linear parts as one. */
  private List<Part> merge(List<Part> parts) {
    List<Part> merged = new ArrayList<>();
    List<Vector> linear = new ArrayList<>();
    List<Double> factors = new ArrayList<>();
    for (Part part : parts) {
      if (part.term().isLinear()) {
        linear.add(part.term().numerator());
        factors.add(part.weight() * part.term().scale());
      } else {
        merged.add(part);
      }
    }
    if (!linear.isEmpty()) {
      merged.add(new Part(Term.linear(vectors.combination(linear, factors), 1), 0, 1));
    }
    return merged;
  }

  private Term term(Coefficients measure, int length) {
    Vector total = vectors.total(measure);
    if (!measure.isMean()) {
      return Term.linear(total, 1);
    }
    return measure.isOfAllItems(problem.bank().size()) && length != VARIES
        ? Term.linear(total, 1.0 / length)
        : new Term(total, vectors.count(measure), 1);
  }

  private void noteBlanks(Coefficients measure, Scopes scopes) {
    BitSet columns = vectors.blanks(measure);
    if (!columns.isEmpty()) {
      blanks.add(new Blanks(scopes, columns));
    }
  }

  private Map<Integer, List<Scope>> byLength(Scopes scopes) {
    Map<Integer, List<Scope>> split = byLength.get(scopes);
    if (split == null) {
      split = new LinkedHashMap<>();
      for (Scope scope : scopes) {
        int length = lengths.fixed(scope);
        split.putIfAbsent(length, new ArrayList<>());
        requireNonNull(split.get(length)).add(scope);
      }
      byLength.put(scopes, split);
    }
    return split;
  }
}
