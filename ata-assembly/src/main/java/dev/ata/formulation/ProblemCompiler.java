package dev.ata.formulation;

import static java.util.Objects.requireNonNull;

import dev.ata.formulation.Criterion.Part;
import dev.ata.formulation.Criterion.Shape;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Goal;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Tolerance;
import dev.ata.spec.Aim;
import dev.ata.spec.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes requirements and goals linear.
 *
 * <p>Where the length is fixed, a share is a number and a mean of all items is a sum. Otherwise the
 * bound moves into the coefficients: "mean at least m" is "the sum of (value - m) at least 0".
 */
final class ProblemCompiler {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int VARIES = -1;

  private final Problem problem;
  private final Units units;
  private final Vectors vectors;
  private final int[] minLength;
  private final int[] maxLength;
  private final List<Integer> allGroups = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<SoftRow> softRows = new ArrayList<>();
  private final List<Criterion> criteria = new ArrayList<>();
  private final List<BitSet> unusable = new ArrayList<>();

  ProblemCompiler(Problem problem) {
    this.problem = problem;
    units = new Units(problem);
    vectors = new Vectors(units);
    minLength = new int[problem.groups().size()];
    maxLength = new int[minLength.length];
    Arrays.fill(maxLength, problem.bank().size());
    for (int group = 0; group < minLength.length; group++) {
      allGroups.add(group);
      unusable.add(new BitSet());
    }
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Bounded rule && rule.origin() == Requirement.Origin.LENGTH) {
        for (int group : rule.groups()) {
          minLength[group] = (int) Math.max(0, Math.ceil(rule.min().amount()));
          maxLength[group] = (int) Math.min(maxLength[group], Math.floor(rule.max().amount()));
        }
      }
    }
  }

  CompiledProblem compile() {
    List<int[]> enemies = new ArrayList<>();
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Bounded rule) {
        addRule(rule);
      } else if (requirement instanceof Requirement.Together rule) {
        addTogether(rule);
      } else if (requirement instanceof Requirement.Anchors anchors) {
        int[] items = anchors.items();
        Vector count = vectors.total(Coefficients.count("anchors", Level.ITEM, items));
        rows.add(new Row(anchors.name(), allGroups, false, count, items.length, INFINITY, true));
      } else if (requirement instanceof Requirement.Enemies pairs) {
        for (int[] pair : pairs.pairs()) {
          enemies.add(new int[] {units.ofItem(pair[0]), units.ofItem(pair[1])});
        }
      }
    }
    for (Goal goal : problem.goals()) {
      addGoal(goal);
    }
    return new CompiledProblem(
        problem,
        units,
        new UsageLimits(problem, units),
        List.copyOf(rows),
        enemies.toArray(new int[0][]),
        List.copyOf(unusable),
        List.copyOf(softRows),
        List.copyOf(criteria),
        minLength,
        maxLength);
  }

  private void addRule(Bounded rule) {
    markUnusable(rule.measure(), rule.groups());
    if (rule.across()) {
      addRule(rule, rule.groups(), totalLength(rule.groups()));
    } else if (rule.measure().isMean() || rule.min().isShare() || rule.max().isShare()) {
      for (Map.Entry<Integer, List<Integer>> entry : byLength(rule.groups()).entrySet()) {
        addRule(rule, entry.getValue(), entry.getKey());
      }
    } else {
      addRule(rule, rule.groups(), VARIES);
    }
  }

  private void addRule(Bounded rule, List<Integer> groups, int length) {
    Term term = term(rule.measure(), length);
    Vector denominator = term.denominator();
    if (denominator != null && !rule.isSoft()) {
      addSides(rule, groups, term.numerator(), denominator);
    } else if (length == VARIES && (rule.min().isShare() || rule.max().isShare())) {
      for (int unit = 0; unit < units.count(); unit++) {
        vectors.add(unit, units.size(unit));
      }
      Vector sizes = vectors.take();
      addSides(rule, groups, term.numerator(), sizes);
    } else {
      add(rule, groups, term, rule.min().at(length), rule.max().at(length));
    }
  }

  /** One row for each side, with a limit that is relative to {@code base} moved to the left. */
  private void addSides(Bounded rule, List<Integer> groups, Vector total, Vector base) {
    for (boolean lower : new boolean[] {true, false}) {
      Limit limit = lower ? rule.min() : rule.max();
      if (limit.isPresent()) {
        boolean relative = limit.isShare() || rule.measure().isMean();
        Vector vector = relative ? vectors.add(total, 1).add(base, -limit.amount()).take() : total;
        double side = relative ? 0 : limit.amount();
        add(
            rule,
            groups,
            Term.linear(vector, 1),
            lower ? side : -INFINITY,
            lower ? INFINITY : side);
      }
    }
  }

  private void add(Bounded rule, List<Integer> groups, Term term, double min, double max) {
    if (rule.isSoft()) {
      softRows.add(
          new SoftRow(rule.name(), groups, rule.across(), term, min, max, rule.softWeight()));
      return;
    }
    Lattice lattice = term.numerator().lattice();
    double scale = term.scale();
    rows.add(
        new Row(
            rule.name(),
            groups,
            rule.across(),
            term.numerator(),
            lattice.ceiling(min / scale, Tolerance.at(min) / scale),
            lattice.floor(max / scale, Tolerance.at(max) / scale),
            rule.measure().kind() == Coefficients.Kind.COUNT));
  }

  /** Ties each member's column to the first, unless they are one unit already. */
  private void addTogether(Requirement.Together rule) {
    int[] columns =
        Arrays.stream(rule.members()).map(m -> units.column(rule.level(), m)).distinct().toArray();
    for (int k = 1; k < columns.length; k++) {
      Vector difference = vectors.add(columns[0], 1).add(columns[k], -1).take();
      rows.add(new Row(rule.name(), rule.groups(), false, difference, 0, 0, true));
    }
  }

  private void addGoal(Goal goal) {
    Shape shape =
        switch (goal.aim()) {
          case TARGET -> Shape.DISTANCE;
          case MAXIMIZE, MINIMIZE -> Shape.HEIGHT;
          case BALANCE -> Shape.SPREAD;
        };
    // A spread compares all its forms, so it needs one term that is right for every length.
    Map<Integer, List<Integer>> lengths = byLength(goal.groups());
    if (shape == Shape.SPREAD && lengths.size() > 1) {
      lengths = Map.of(VARIES, goal.groups());
    }
    for (Map.Entry<Integer, List<Integer>> length : lengths.entrySet()) {
      List<Integer> groups = length.getValue();
      List<Part> parts = new ArrayList<>();
      for (Goal.Entry entry : goal.entries()) {
        markUnusable(entry.measure(), groups);
        double weight = goal.aim() == Aim.MAXIMIZE ? -entry.weight() : entry.weight();
        parts.add(new Part(term(entry.measure(), length.getKey()), entry.value(), weight));
      }
      if (goal.summed()) {
        criteria.add(new Criterion(shape, groups, shape == Shape.DISTANCE ? parts : merge(parts)));
      } else {
        for (Part part : parts) {
          criteria.add(new Criterion(shape, groups, List.of(part)));
        }
      }
    }
  }

  /** The same sum, with all its linear parts as one. */
  private List<Part> merge(List<Part> parts) {
    List<Part> merged = new ArrayList<>();
    for (Part part : parts) {
      if (part.term().isLinear()) {
        vectors.add(part.term().numerator(), part.weight() * part.term().scale());
      } else {
        merged.add(part);
      }
    }
    if (merged.size() < parts.size()) {
      merged.add(new Part(Term.linear(vectors.take(), 1), 0, 1));
    }
    return merged;
  }

  private Term term(Coefficients measure, int length) {
    Vector total = vectors.total(measure);
    if (!measure.isMean()) {
      return Term.linear(total, 1);
    }
    boolean ofAllItems = measure.level() == Level.ITEM && measure.size() == problem.bank().size();
    return ofAllItems && length != VARIES
        ? Term.linear(total, 1.0 / length)
        : new Term(total, vectors.count(measure), 1);
  }

  private void markUnusable(Coefficients measure, List<Integer> groups) {
    for (int k = 0; k < measure.size(); k++) {
      if (Double.isNaN(measure.value(k))) {
        for (int group : groups) {
          unusable.get(group).set(units.column(measure.level(), measure.member(k)));
        }
      }
    }
  }

  private int length(int group) {
    return minLength[group] == maxLength[group] && minLength[group] > 0 ? minLength[group] : VARIES;
  }

  private Map<Integer, List<Integer>> byLength(List<Integer> groups) {
    Map<Integer, List<Integer>> byLength = new LinkedHashMap<>();
    for (int group : groups) {
      byLength.putIfAbsent(length(group), new ArrayList<>());
      requireNonNull(byLength.get(length(group))).add(group);
    }
    return byLength;
  }

  private int totalLength(List<Integer> groups) {
    int total = 0;
    for (int group : groups) {
      if (length(group) == VARIES) {
        return VARIES;
      }
      total += length(group) * problem.groups().get(group).count();
    }
    return total;
  }
}
