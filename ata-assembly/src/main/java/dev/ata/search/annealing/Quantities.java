package dev.ata.search.annealing;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Criterion;
import dev.ata.formulation.Criterion.Part;
import dev.ata.formulation.Criterion.Shape;
import dev.ata.formulation.Row;
import dev.ata.formulation.SoftRow;
import dev.ata.formulation.Term;
import dev.ata.formulation.Vector;
import dev.ata.problem.FormGroup;
import dev.ata.problem.Tolerance;
import dev.ata.search.annealing.Quantity.Operand;
import dev.ata.search.annealing.Quantity.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the search keeps track of, with rows on the same vector merged.
 *
 * <p>A form's quantities are numbered dense ones first, those of the objective leading: most moves
 * are turned down after a look at the first few.
 */
final class Quantities {
  private static final boolean[] PER_FORM = {};

  /** A vector with a coefficient for one unit in this many is cheaper to store in full. */
  private static final int DENSE_SHARE = 3;

  final List<Quantity> perForm = new ArrayList<>();
  final List<Quantity> acrossForms = new ArrayList<>();
  final List<ObjectiveTerm> gauges = new ArrayList<>();
  final int denseCount;
  final int denseLevelCount;

  /** The number of enemy pairs on a form. */
  final Quantity enemies;

  /** The number of items by which a form's divisible sets are too small or too large. */
  final Quantity setFaults;

  private final CompiledProblem compiled;
  private final IdentityHashMap<Vector, Quantity> hard = new IdentityHashMap<>();
  private final IdentityHashMap<Vector, List<Quantity>> levels = new IdentityHashMap<>();

  Quantities(CompiledProblem compiled) {
    this.compiled = compiled;
    for (Criterion criterion : compiled.criteria()) {
      addCriterion(criterion);
    }
    for (Row row : compiled.rows()) {
      Quantity quantity = hard(row.vector(), across(row.across(), row.groups()));
      quantity.categorical |= row.counts();
      narrow(quantity, row.groups(), row.min() - slack(row.min()), row.max() + slack(row.max()));
    }
    for (SoftRow row : compiled.softRows()) {
      addSoftRow(row);
    }
    enemies = counter();
    setFaults = counter();

    List<Quantity> sparse = new ArrayList<>();
    List<Quantity> dense = new ArrayList<>();
    int leading = 0;
    for (Quantity quantity : perForm) {
      if (!isDense(quantity.vector)) {
        sparse.add(quantity);
      } else {
        dense.add(quantity.role == Role.LEVEL ? leading++ : dense.size(), quantity);
      }
    }
    denseCount = dense.size();
    denseLevelCount = leading;
    perForm.clear();
    perForm.addAll(dense);
    perForm.addAll(sparse);
    for (List<Quantity> list : List.of(perForm, acrossForms)) {
      for (int index = 0; index < list.size(); index++) {
        list.get(index).index = index;
      }
    }
  }

  /** Stays well inside what the verifier allows. */
  private static double slack(double bound) {
    return Double.isFinite(bound) ? Tolerance.at(bound) / 4 : 0;
  }

  private boolean isDense(@Nullable Vector vector) {
    int units = compiled.units().count();
    return vector != null
        && vector.size() > units / DENSE_SHARE
        && vector.column(vector.size() - 1) < units;
  }

  private void addCriterion(Criterion criterion) {
    int[] forms = new int[compiled.formCount(criterion.groups())];
    int next = 0;
    for (int index : criterion.groups()) {
      FormGroup group = compiled.problem().groups().get(index);
      for (int k = 0; k < group.count(); k++) {
        forms[next++] = group.firstForm() + k;
      }
    }
    Shape shape = criterion.shape();
    if (criterion.isPlain()) {
      Part part = criterion.parts().get(0);
      double scale = part.term().scale();
      Quantity quantity = level(part.term().numerator(), criterion.groups());
      gauges.add(
          new ObjectiveTerm(shape, quantity, forms, part.weight() * scale, part.target() / scale));
      return;
    }
    List<Operand> operands = new ArrayList<>();
    for (Part part : criterion.parts()) {
      double target = shape == Shape.DISTANCE ? part.target() : Double.NaN;
      operands.add(operand(part.term(), PER_FORM, target, part.weight()));
    }
    Quantity sum = add(Role.LEVEL, null, operands, PER_FORM);
    gauges.add(new ObjectiveTerm(shape == Shape.SPREAD ? shape : Shape.HEIGHT, sum, forms, 1, 0));
  }

  /** A level quantity on this vector that no other criterion of these groups has claimed. */
  private Quantity level(Vector vector, List<Integer> groups) {
    List<Quantity> known = levels.getOrDefault(vector, new ArrayList<>());
    levels.put(vector, known);
    Quantity free = null;
    for (Quantity quantity : known) {
      boolean claimed = false;
      for (int group : groups) {
        claimed |= Double.isFinite(quantity.max[group]);
      }
      free = claimed ? free : quantity;
    }
    if (free == null) {
      free = add(Role.LEVEL, vector, List.of(), PER_FORM);
      known.add(free);
    }
    narrow(free, groups, Double.NEGATIVE_INFINITY, Double.MAX_VALUE);
    return free;
  }

  private void addSoftRow(SoftRow row) {
    Term term = row.term();
    boolean[] across = across(row.across(), row.groups());
    Quantity quantity =
        term.isLinear()
            ? add(Role.SOFT, term.numerator(), List.of(), across)
            : add(Role.SOFT, null, List.of(operand(term, across, Double.NaN, 1)), across);
    quantity.price = row.weight() * term.scale();
    // Only rounding is forgiven, so that the price of a miss stays exact.
    double min = (row.min() - 1e-4 * slack(row.min())) / term.scale();
    double max = (row.max() + 1e-4 * slack(row.max())) / term.scale();
    narrow(quantity, row.groups(), min, max);
  }

  private Operand operand(Term term, boolean[] across, double target, double weight) {
    Vector denominator = term.denominator();
    return new Operand(
        hard(term.numerator(), across),
        denominator == null ? null : hard(denominator, across),
        term.scale(),
        target,
        weight);
  }

  private Quantity hard(Vector vector, boolean[] across) {
    if (across.length > 0) {
      return add(Role.HARD, vector, List.of(), across);
    }
    Quantity quantity = hard.get(vector);
    if (quantity == null) {
      quantity = add(Role.HARD, vector, List.of(), across);
      hard.put(vector, quantity);
    }
    return quantity;
  }

  private Quantity counter() {
    Quantity quantity = add(Role.HARD, null, List.of(), PER_FORM);
    Arrays.fill(quantity.max, 0);
    return quantity;
  }

  private Quantity add(
      Role role, @Nullable Vector vector, List<Operand> operands, boolean[] across) {
    Quantity quantity = new Quantity(role, vector, operands, across, compiled.groupCount());
    if (vector != null) {
      quantity.scale = scale(vector);
      quantity.categorical = vector.largest() <= 8 * vector.lattice().step();
    } else if (!operands.isEmpty()) {
      double scale = 0;
      for (Operand operand : operands) {
        double members = operand.denominator() == null ? 1 : 10;
        scale += Math.abs(operand.weight()) * operand.scale() * operand.numerator().scale / members;
      }
      quantity.scale = scale > 0 ? scale : 1;
    }
    (quantity.isAcross() ? acrossForms : perForm).add(quantity);
    return quantity;
  }

  /** The mean absolute deviation for an item in a dense vector; else the mean magnitude. */
  private double scale(Vector vector) {
    int stride = 1 + vector.size() / 2000;
    double mean = 0;
    double magnitude = 0;
    int count = 0;
    for (int k = 0; k < vector.size(); k += stride) {
      mean += perItem(vector, k);
      magnitude += Math.abs(perItem(vector, k));
      count++;
    }
    if (count == 0) {
      return 1;
    }
    double deviation = 0;
    for (int k = 0; k < vector.size(); k += stride) {
      deviation += Math.abs(perItem(vector, k) - mean / count);
    }
    boolean varies = isDense(vector) && deviation > 1e-6 * magnitude;
    return (varies ? deviation : magnitude) / count;
  }

  private double perItem(Vector vector, int position) {
    int column = vector.column(position);
    boolean isUnit = column < compiled.units().count();
    return vector.value(position) / (isUnit ? compiled.units().size(column) : 1);
  }

  private boolean[] across(boolean across, List<Integer> groups) {
    boolean[] covered = across ? new boolean[compiled.groupCount()] : PER_FORM;
    for (int k = 0; across && k < groups.size(); k++) {
      covered[groups.get(k)] = true;
    }
    return covered;
  }

  private static void narrow(Quantity quantity, List<Integer> groups, double min, double max) {
    for (int group : quantity.isAcross() ? List.of(0) : groups) {
      quantity.min[group] = Math.max(quantity.min[group], min);
      quantity.max[group] = Math.min(quantity.max[group], max);
    }
  }
}
