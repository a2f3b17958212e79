package dev.ata.verify;

import dev.ata.problem.Goal;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.spec.Aim;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Works out the objective of forms. NaN stands for no value, and spreads to the result. */
final class ObjectiveValues {
  private ObjectiveValues() {}

  static Audit complete(IndexedForms indexed, List<Audit.Check> checks) {
    Problem problem = indexed.problem();
    List<Audit.EntryValues> entries = new ArrayList<>();
    double[] goals = new double[problem.goals().size()];
    for (int index = 0; index < goals.length; index++) {
      goals[index] = value(indexed, problem.goals().get(index), entries);
    }
    double penalty = penalty(checks);
    double objective =
        problem.maximizes()
            ? smallest(goals) - penalty
            : (goals.length == 0 ? 0 : largest(goals)) + penalty;
    return new Audit(
        List.copyOf(checks),
        List.copyOf(entries),
        problem.hasObjective() && Double.isFinite(objective)
            ? OptionalDouble.of(objective + 0.0)
            : OptionalDouble.empty(),
        penalty);
  }

  private static double value(IndexedForms indexed, Goal goal, List<Audit.EntryValues> entries) {
    int[] forms = indexed.formsOf(goal.groups());
    boolean target = goal.aim() == Aim.TARGET;
    double[] sums = new double[forms.length];
    double[] alone = new double[goal.entries().size()];
    for (int index = 0; index < alone.length; index++) {
      Goal.Entry entry = goal.entries().get(index);
      Placement.Tally tally = indexed.tally(entry.measure());
      double min = target ? entry.value() : Double.NEGATIVE_INFINITY;
      double max = target ? entry.value() : Double.POSITIVE_INFINITY;
      double[] terms = new double[forms.length];
      List<Audit.Reading> readings = new ArrayList<>();
      for (int position = 0; position < forms.length; position++) {
        double measure = tally.value(forms[position]);
        terms[position] = entry.weight() * (target ? Math.abs(measure - entry.value()) : measure);
        sums[position] += terms[position];
        readings.add(new Audit.Reading(forms[position], measure, min, max, !Double.isNaN(measure)));
      }
      alone[index] = overForms(goal.aim(), terms);
      entries.add(new Audit.EntryValues(goal, entry, List.copyOf(readings)));
    }
    if (goal.summed()) {
      return overForms(goal.aim(), sums);
    }
    return goal.aim() == Aim.MAXIMIZE ? smallest(alone) : largest(alone);
  }

  private static double overForms(Aim aim, double[] terms) {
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
