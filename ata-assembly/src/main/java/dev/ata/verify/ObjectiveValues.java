package dev.ata.verify;

import dev.ata.problem.Goal;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scope;
import dev.ata.spec.Aim;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Works out the objective of forms. NaN stands for no value, and spreads to the result. */
final class ObjectiveValues {
  private ObjectiveValues() {}

  static Audit complete(IndexedForms indexed, List<Audit.Check> checks) {
    Problem problem = indexed.problem();
    double penalty = penalty(checks);
    List<Audit.EntryValues> entries = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    double[] goals = new double[problem.goals().size()];
    for (int index = 0; index < goals.length; index++) {
      double value = value(indexed, problem.goals().get(index), entries);
      goals[index] = (problem.maximizes() ? value - penalty : value + penalty) + 0.0;
      values.add(goals[index]);
    }
    double objective =
        goals.length == 0 ? penalty : problem.maximizes() ? smallest(goals) : largest(goals);
    return new Audit(
        List.copyOf(checks),
        List.copyOf(entries),
        List.copyOf(values),
        problem.hasObjective() && Double.isFinite(objective)
            ? OptionalDouble.of(objective)
            : OptionalDouble.empty(),
        penalty);
  }

  private static double value(IndexedForms indexed, Goal goal, List<Audit.EntryValues> entries) {
    boolean target = goal.aim() == Aim.TARGET;
    double[] sums = new double[goal.scopesOf(goal.entries().get(0)).size()];
    double[] alone = new double[goal.entries().size()];
    for (int index = 0; index < alone.length; index++) {
      Goal.Entry entry = goal.entries().get(index);
      Placement.Tally tally = indexed.tally(entry.measure());
      double min = target ? entry.value() : Double.NEGATIVE_INFINITY;
      double max = target ? entry.value() : Double.POSITIVE_INFINITY;
      List<Scope> scopes = goal.scopesOf(entry);
      double[] terms = new double[scopes.size()];
      List<Audit.Reading> readings = new ArrayList<>();
      for (int position = 0; position < terms.length; position++) {
        Scope scope = scopes.get(position);
        double measure = tally.value(scope.forms());
        terms[position] = entry.weight() * (target ? Math.abs(measure - entry.value()) : measure);
        if (goal.summed()) {
          sums[position] += terms[position];
        }
        readings.add(new Audit.Reading(scope, measure, min, max, !Double.isNaN(measure)));
      }
      alone[index] = overScopes(goal.aim(), terms);
      list(goal, entry, readings, entries);
    }
    if (goal.summed()) {
      return overScopes(goal.aim(), sums);
    }
    return goal.aim() == Aim.MAXIMIZE ? smallest(alone) : largest(alone);
  }

  /** Goals that share an entry have their readings listed together, and each scope once. */
  @SuppressWarnings("ReferenceEquality") // An objective may have two equal entries.
  private static void list(
      Goal goal, Goal.Entry entry, List<Audit.Reading> readings, List<Audit.EntryValues> entries) {
    for (int index = 0; index < entries.size(); index++) {
      Audit.EntryValues earlier = entries.get(index);
      if (earlier.entry() == entry) {
        List<Audit.Reading> all = new ArrayList<>(earlier.readings());
        all.addAll(entry.across() == null ? readings : List.of());
        entries.set(index, new Audit.EntryValues(earlier.goal(), entry, List.copyOf(all)));
        return;
      }
    }
    entries.add(new Audit.EntryValues(goal, entry, List.copyOf(readings)));
  }

  private static double overScopes(Aim aim, double[] terms) {
    return switch (aim) {
      case TARGET, MINIMIZE -> largest(terms);
      case MAXIMIZE -> smallest(terms);
      case BALANCE -> largest(terms) - smallest(terms);
    };
  }

  private static double penalty(List<Audit.Check> checks) {
    double penalty = 0;
    for (Audit.Check check : checks) {
      if (check.requirement() instanceof Requirement.Bounded rule && rule.isSoft()) {
        for (Audit.Reading reading : check.readings()) {
          if (!reading.holds()) {
            double below = Math.max(0, reading.min() - reading.value());
            double above = Math.max(0, reading.value() - reading.max());
            penalty += rule.softWeight() * (below + above);
          }
        }
      }
    }
    return penalty;
  }

  private static double largest(double[] values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    return largest;
  }

  private static double smallest(double[] values) {
    double smallest = Double.POSITIVE_INFINITY;
    for (double value : values) {
      smallest = Math.min(smallest, value);
    }
    return smallest;
  }
}
