package dev.ata.search.annealing;

import dev.ata.formulation.Distance;
import dev.ata.formulation.Units;
import dev.ata.problem.Tolerance;
import dev.ata.problem.order.RunExcess;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An assembly under change. Units are put on forms and taken off them, the scores follow, and then
 * the whole move is kept or undone. A move touches at most two forms.
 */
final class SearchState {
  /** The least rise in energy that counts as going uphill. Smaller ones go on even when frozen. */
  private static final double CLIMB = 0.2;

  /**
   * The work of keeping and of undoing a move: a fixed part, and one for so many changed slots.
   * They need only be about right, since they share effort out and decide nothing about the forms.
   */
  private static final int COMMIT_WORK = 4;

  private static final int COMMITS_PER_WORK = 3;
  private static final int UNDO_WORK = 2;
  private static final int UNDOS_PER_WORK = 5;

  /**
   * The extra energy of spoiling a guarded form: more than a small gain on a narrow window, and
   * less than a count that stays broken.
   */
  private static final double GUARD = 25;

  final SearchSpace space;
  final Assignment assignment;
  final Scores scores;

  /** The fewest and the most forms for each unit. No move is kept that passes them. */
  final int[] minUses;

  final int[] maxUses;

  /** The effort spent so far, in about the time of a move that is turned down at first sight. */
  long work;

  /** How many moves were kept although they raised the energy. */
  long climbs;

  /** Absent until the pooled LP is solved. */
  @Nullable ReducedCostPenalty regret;

  /** Absent but in a revision. */
  @Nullable ChangeBudget budget;

  /** Absent until forms have been found to have no order. */
  private @Nullable RunExcess runs;

  /** Whether a faultless form is spoilt only for much in return. */
  boolean guardsFaultless;

  private final Units units;

  /** False only if a unit that must be used has no form that may take it. */
  private final boolean usageHolds;

  private final double protection;

  /** The move so far, in pairs: the form, and the unit, or its complement if it was taken off. */
  private int[] flips = new int[32];

  private int flipCount;

  /** {@code protection} is the extra energy of a move that puts a faultless form at fault. */
  SearchState(SearchSpace space, int[][] assembly, double protection) {
    this.protection = protection;
    this.space = space;
    units = space.units;

    assignment = new Assignment(units, space.formCount);
    scores = new Scores(space);
    minUses = new int[units.count()];
    maxUses = new int[units.count()];
    allowSpareUnits();
    for (int form = 0; form < assembly.length; form++) {
      for (int unit : assembly[form]) {
        put(form, unit);
      }
      derive(form, form);
      flipCount = 0;
      scores.commit(form, form);
    }
    scores.refresh();
    boolean holds = true;
    for (int unit = 0; unit < minUses.length; unit++) {
      holds &= assignment.uses(unit) >= minUses[unit];
    }
    usageHolds = holds;
  }

  /** Whether the assembly meets every hard requirement. */
  boolean isValid() {
    return usageHolds && scores.isValid();
  }

  /** From now on scores each form's runs. The faulty forms have at least one until they change. */
  void scoreOrder(List<Integer> faulty) {
    runs = runs == null ? new RunExcess(space.compiled.problem()) : runs;
    for (int form = 0; form < space.formCount; form++) {
      scores.set(orderSlot(form), Math.max(excess(runs, form), faulty.contains(form) ? 1 : 0));
      scores.commit(form, form);
    }
  }

  private int orderSlot(int form) {
    return scores.first(form) + space.single.orderFaults.index;
  }

  private int excess(RunExcess counter, int form) {
    int[] members = new int[assignment.memberCount(form)];
    for (int position = 0; position < members.length; position++) {
      members[position] = assignment.member(form, position);
    }
    work += members.length / 2;
    return counter.of(units.items(members));
  }

  /** Scores the runs after a move, and says whether they add no more than this to the energy. */
  private boolean affordsRuns(RunExcess counter, int form, int other, double room) {
    double most = scores.change() + room;
    scores.set(orderSlot(form), excess(counter, form));
    if (other != form && scores.change() <= most) {
      scores.set(orderSlot(other), excess(counter, other));
    }
    return scores.change() <= most;
  }

  /** Lets each unit be used as often as the problem allows. */
  void allowSpareUnits() {
    for (int unit = 0; unit < minUses.length; unit++) {
      minUses[unit] = space.compiled.usage().min(unit);
      maxUses[unit] = space.compiled.usage().max(unit);
    }
  }

  /** Keeps each unit on as many forms as it is on now, so that moves only change which. */
  void forbidSpareUnits() {
    for (int unit = 0; unit < minUses.length; unit++) {
      minUses[unit] = assignment.uses(unit);
      maxUses[unit] = assignment.uses(unit);
    }
  }

  boolean mayPut(int form, int unit) {
    return !assignment.has(form, unit) && !space.banned[form].get(unit);
  }

  boolean mayTake(int form, int unit) {
    return !space.forced[form].get(unit);
  }

  boolean isSpare(int unit) {
    return assignment.uses(unit) < maxUses[unit];
  }

  boolean isDispensable(int unit) {
    return assignment.uses(unit) > minUses[unit];
  }

  /**
   * The energy that a scope's dense quantities would have after a swap, or something above {@code
   * limit} if that is passed. All energy is positive, so this rules out most swaps unmade.
   */
  double denseEnergy(int scope, int out, int in, double limit) {
    QuantityTable table = space.table(scope);
    double[] dense = table.dense;
    int denseCount = table.denseCount;
    int first = scores.first(scope);
    int from = out * denseCount;
    int to = in * denseCount;
    double energy = 0;
    for (int index = 0; index < denseCount && energy <= limit; index++) {
      int slot = first + index;
      double next = scores.value[slot] + dense[to + index] - dense[from + index];
      energy += scores.energy(slot, next);
    }
    return energy;
  }

  /**
   * The least that a swap would add to a scope's energy, worked out without making it. It leaves
   * out indicators and derived quantities, so where there are any it is only an estimate.
   */
  double leastChange(int scope, int out, int in) {
    QuantityTable table = space.table(scope);
    int first = scores.first(scope);
    double change = denseEnergy(scope, out, in, Double.POSITIVE_INFINITY);
    for (int slot = first; slot < first + table.denseCount; slot++) {
      change -= scores.energy(slot, scores.value[slot]);
    }
    SparseColumns sparse = table.sparse;
    int leaving = sparse.start[out];
    int coming = sparse.start[in];
    while (leaving < sparse.start[out + 1] || coming < sparse.start[in + 1]) {
      int left = leaving < sparse.start[out + 1] ? sparse.quantity[leaving] : Integer.MAX_VALUE;
      int come = coming < sparse.start[in + 1] ? sparse.quantity[coming] : Integer.MAX_VALUE;
      int slot = first + Math.min(left, come);
      double next = scores.value[slot];
      next -= left <= come ? sparse.value[leaving++] : 0;
      next += come <= left ? sparse.value[coming++] : 0;
      change += scores.energy(slot, next) - scores.energy(slot, scores.value[slot]);
    }
    int conflicts = first + table.conflicts.index;
    if (runs != null) {
      int order = first + table.orderFaults.index;
      change -= scores.energy(order, scores.value[order]);
    }
    return change - scores.energy(conflicts, scores.value[conflicts]);
  }

  /** About what one more unit would add to a form's own energy. */
  double energyOfAdding(int form, int unit) {
    QuantityTable table = space.single;
    int first = scores.first(form);
    double change = 0;
    for (int index = 0; index < table.denseCount; index++) {
      change += energyOfAdding(first + index, table.dense[unit * table.denseCount + index]);
    }
    for (int k = table.sparse.start[unit]; k < table.sparse.start[unit + 1]; k++) {
      change += energyOfAdding(first + table.sparse.quantity[k], table.sparse.value[k]);
    }
    return change;
  }

  private double energyOfAdding(int slot, double amount) {
    return scores.energy(slot, scores.value[slot] + amount)
        - scores.energy(slot, scores.value[slot]);
  }

  void put(int form, int unit) {
    score(form, unit, 1);
    assignment.add(form, unit);
    log(form, unit);
  }

  void take(int form, int unit) {
    assignment.remove(form, unit);
    score(form, unit, -1);
    log(form, ~unit);
  }

  /** Keeps the move if it adds no more than {@code allowance} to the energy, else undoes it. */
  boolean settle(int form, int other, double allowance) {
    derive(form, other);
    if (runs != null) {
      // Runs are dear to count, so that is left to the moves which pass without any.
      scores.set(orderSlot(form), 0);
      scores.set(orderSlot(other), 0);
    }
    double regretted = regretChange();
    double change = scores.change() + (regret == null ? 0 : regret.energy(regretted));
    int more = budget == null ? 0 : added(budget.distance, form);
    int otherMore = budget == null || other == form ? 0 : added(budget.distance, other);
    change += ChangeBudget.PRICE * (more + otherMore);
    if (change > allowance
        || (budget != null && !budget.admits(form, more, other, otherMore))
        || (change + protection > allowance && scores.spoils(other))
        || (guardsFaultless
            && (scores.spoils(form) || scores.spoils(other))
            && change + GUARD > allowance)
        || !respectsUsage()
        || (runs != null && !affordsRuns(runs, form, other, allowance - change))) {
      undo();
      return false;
    }
    if (regret != null) {
      regret.add(regretted);
    }
    if (budget != null) {
      budget.spend(form, more);
      budget.spend(other, otherMore);
    }
    climbs += scores.change() > CLIMB ? 1 : 0;
    work += COMMIT_WORK + scores.commit(form, other) / COMMITS_PER_WORK;
    flipCount = 0;
    return true;
  }

  /**
   * Whether the move so far takes any slot further out of its bounds, but for the dense ones of
   * single forms.
   */
  boolean worsensSparse(int form, int other) {
    derive(form, other);
    return scores.worsensSparse();
  }

  /** Within a move, makes a swap only if it lowers the energy. */
  boolean swapIfBetter(int form, int out, int in) {
    derive(form, form);
    int mark = scores.mark();
    double before = scores.change();
    take(form, out);
    put(form, in);
    derive(form, form);
    if (scores.change() < before - Tolerance.at(0)) {
      return true;
    }
    work += 1 + scores.rollBackTo(mark, before) / UNDOS_PER_WORK;
    flipCount -= 4;
    assignment.remove(form, in);
    assignment.add(form, out);
    return false;
  }

  void undo() {
    work += UNDO_WORK + scores.rollBackTo(0, 0) / UNDOS_PER_WORK;
    while (flipCount > 0) {
      int unit = flips[--flipCount];
      int form = flips[--flipCount];
      if (unit < 0) {
        assignment.add(form, ~unit);
      } else {
        assignment.remove(form, unit);
      }
    }
  }

  private double regretChange() {
    double change = 0;
    for (int k = 0; regret != null && k < flipCount; k += 2) {
      int unit = flips[k + 1];
      change += unit < 0 ? -regret.price(flips[k], ~unit) : regret.price(flips[k], unit);
    }
    return change;
  }

  /** What the move so far adds to a form's distance. */
  private int added(Distance distance, int form) {
    int added = 0;
    for (int k = 0; k < flipCount; k += 2) {
      int unit = flips[k + 1];
      if (flips[k] == form) {
        added += unit < 0 ? -distance.added(form, ~unit) : distance.added(form, unit);
      }
    }
    return added;
  }

  private boolean respectsUsage() {
    for (int k = 1; k < flipCount; k += 2) {
      int unit = flips[k] < 0 ? ~flips[k] : flips[k];
      if (assignment.uses(unit) < minUses[unit] || assignment.uses(unit) > maxUses[unit]) {
        return false;
      }
    }
    return true;
  }

  private void log(int form, int flip) {
    if (flipCount == flips.length) {
      flips = Arrays.copyOf(flips, 2 * flipCount);
    }
    flips[flipCount++] = form;
    flips[flipCount++] = flip;
  }

  /** Adds what a unit brings to a form, or takes it away. The form does not have it meanwhile. */
  private void score(int form, int unit, int sign) {
    int indicator = units.indicator(unit);
    int others = indicator < 0 ? 0 : assignment.taken(form, indicator);
    int switched = others == 0 ? indicator : -1;
    score(form, unit, switched, sign);
    for (int scope : space.jointScopesOf[form]) {
      score(scope, unit, switched, sign);
    }
    if (indicator >= 0) {
      Units.DivisibleSet set = units.divisibleSet(indicator);
      int faults = setFaults(set, others + 1) - setFaults(set, others);
      scores.add(scores.first(form) + space.single.setFaults.index, sign * faults);
    }
    if (scores.tracksOverlap()) {
      int items = space.compiled.usage().sharedItems(unit);
      for (int k = 0; items > 0 && k < assignment.uses(unit); k++) {
        scores.add(scores.pairSlot(form, assignment.holder(unit, k)), sign * items);
      }
    }
  }

  private static int setFaults(Units.DivisibleSet set, int taken) {
    return taken < set.min() ? Math.min(taken, set.min() - taken) : Math.max(0, taken - set.max());
  }

  /**
   * The same for one scope. {@code indicator} is that of a set that comes or goes with it, or -1.
   */
  private void score(int scope, int unit, int indicator, int sign) {
    QuantityTable table = space.table(scope);
    int first = scores.first(scope);
    for (int index = 0; index < table.denseCount; index++) {
      scores.add(first + index, sign * table.dense[unit * table.denseCount + index]);
    }
    scoreSparse(table.sparse, first, unit, sign);
    if (indicator >= 0) {
      scoreSparse(table.sparse, first, indicator, sign);
    }
    int conflicts = space.forbidsRepeats[scope] ? repeats(scope, unit, indicator) : 0;
    for (int k = space.firstEnemy[unit];
        space.forbidsEnemies[scope] && k < space.firstEnemy[unit + 1];
        k++) {
      conflicts += uses(scope, space.enemies[k]);
    }
    if (conflicts > 0) {
      scores.add(first + table.conflicts.index, sign * conflicts);
    }
  }

  /** How many forms of a scope have this unit, or this set, already. */
  private int repeats(int scope, int unit, int indicator) {
    int repeats = uses(scope, unit);
    for (int k = 0; indicator >= 0 && k < space.formsOf[scope].length; k++) {
      repeats += assignment.taken(space.formsOf[scope][k], indicator) > 0 ? 1 : 0;
    }
    return repeats;
  }

  private int uses(int scope, int unit) {
    int uses = 0;
    for (int k = assignment.uses(unit) - 1; k >= 0; k--) {
      uses += space.isIn(assignment.holder(unit, k), scope) ? 1 : 0;
    }
    return uses;
  }

  private void scoreSparse(SparseColumns sparse, int first, int column, int sign) {
    for (int k = sparse.start[column]; k < sparse.start[column + 1]; k++) {
      scores.add(first + sparse.quantity[k], sign * sparse.value[k]);
    }
  }

  /** Brings the derived quantities of these forms' scopes up to date within a move. */
  void derive(int form, int other) {
    deriveScopesOf(form);
    if (other != form) {
      deriveScopesOf(other);
    }
  }

  private void deriveScopesOf(int form) {
    derive(space.single.derived, form);
    for (int scope : space.jointScopesOf[form]) {
      derive(space.joint.derived, scope);
    }
  }

  private void derive(Quantity[] quantities, int scope) {
    int first = scores.first(scope);
    for (Quantity quantity : quantities) {
      scores.set(first + quantity.index, quantity.derive(scores.value, first));
    }
  }
}
