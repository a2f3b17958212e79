package dev.ata.search.annealing;

import dev.ata.search.annealing.Quantity.Role;
import java.util.Arrays;

/**
 * The value, bounds and weight of every quantity, and which are out of bounds.
 *
 * <p>The slots are those of the {@link SearchSpace}. The pairs of forms count as one more scope.
 * The <em>energy</em>, which the search lowers, is the weighted distance of the values from their
 * bounds. Changes are tentative until {@link #commit} or {@link #rollBackTo}.
 */
final class Scores {
  final double[] value;
  final double[] min;
  final double[] max;
  final double[] weight;

  /** The number of the scope that holds the overlap of each pair of forms. */
  final int pairs;

  private final SearchSpace space;
  private final Quantity[] quantity;
  private final int[] first;
  private final int firstPair;

  /** How far inside its bounds a slot's energy begins. */
  private final double[] margin;

  /** For how far from there the energy is quadratic, before it goes on in a straight line. */
  private final double[] curve;

  /** Each scope's violated slots, at the start of that scope's stretch. */
  private final int[] violated;

  private final int[] violatedCount;
  private final int[] placeInViolated;
  private final double[] energy;
  private final double[] penalty;
  private final int[] hardFaults;
  private final int[] levelFaults;
  private int hardFaultCount;
  private int levelFaultCount;

  private int[] loggedSlot = new int[256];
  private double[] loggedValue = new double[256];
  private int logged;
  private double change;

  Scores(SearchSpace space) {
    this.space = space;
    pairs = space.scopeCount;
    quantity = space.quantity;
    first = space.first;
    firstPair = first[pairs];
    int count = quantity.length;
    value = new double[count];
    min = space.min.clone();
    max = space.max.clone();
    weight = new double[count];
    margin = new double[count];
    curve = new double[count];
    violated = new int[count];
    placeInViolated = new int[count];
    Arrays.fill(placeInViolated, -1);
    violatedCount = new int[pairs + 1];
    energy = new double[pairs + 1];
    penalty = new double[pairs + 1];
    hardFaults = new int[pairs + 1];
    levelFaults = new int[pairs + 1];
  }

  int first(int scope) {
    return first[scope];
  }

  int end(int scope) {
    return first[scope + 1];
  }

  Quantity quantity(int slot) {
    return quantity[slot];
  }

  boolean tracksOverlap() {
    return firstPair < value.length;
  }

  int pairSlot(int form, int other) {
    int high = Math.max(form, other);
    return firstPair + high * (high - 1) / 2 + Math.min(form, other);
  }

  /** The later form of the pair whose overlap a slot holds. */
  int laterOfPair(int slot) {
    return (int) ((1 + Math.sqrt(1 + 8.0 * (slot - firstPair))) / 2);
  }

  /** How far a value would be outside a slot's bounds; 0 for NaN. */
  double excess(int slot, double candidate) {
    double below = min[slot] - candidate;
    double above = candidate - max[slot];
    return below > 0 ? below : above > 0 ? above : 0;
  }

  /**
   * Draws a level slot with a narrow window toward its centre, smoothly. With energy only outside
   * the windows, correlated quantities get stuck at a corner where no single swap helps them all.
   */
  void aimInside(int slot, double narrowWindow) {
    double half = (max[slot] - min[slot]) / 2;
    if (Double.isFinite(half) && quantity[slot].index < levelCount(space.scopeOf[slot])) {
      double narrow = narrowWindow * quantity[slot].scale;
      margin[slot] = half > narrow ? narrow * narrow / half : half;
      curve[slot] = narrow / 2;
    }
  }

  /**
   * Makes a slot's energy quadratic for this far beyond its bound. Its scope needs a {@link #total}
   * afterwards.
   */
  void bend(int slot, double distance) {
    curve[slot] = distance;
  }

  /** Whether a slot's bounds are closer together than a typical move is long. */
  boolean isNarrow(int slot) {
    return !quantity[slot].categorical
        && max[slot] - min[slot] < quantity[slot].scale
        && max[slot] > min[slot];
  }

  /** The distance of all slots from their bounds, in typical moves and unweighted. */
  double violation() {
    return violation(false);
  }

  /** The same for the hard slots alone. */
  double hardViolation() {
    return violation(true);
  }

  private double violation(boolean onlyHard) {
    double violation = 0;
    for (int scope = 0; scope <= pairs; scope++) {
      for (int k = 0; k < violatedCount[scope]; k++) {
        int slot = violated(scope, k);
        if (!onlyHard || quantity[slot].role == Role.HARD) {
          violation += excess(slot, value[slot]) / quantity[slot].scale;
        }
      }
    }
    return violation;
  }

  /** The energy that a slot would have at a value; 0 for NaN. */
  double energy(int slot, double candidate) {
    double below = min[slot] - candidate;
    double above = candidate - max[slot];
    double distance = (below > above ? below : above) + margin[slot];
    if (!(distance > 0)) {
      return 0;
    }
    double bend = curve[slot];
    return weight[slot]
        * (distance >= bend ? distance - bend / 2 : distance * distance / (2 * bend));
  }

  void add(int slot, double amount) {
    set(slot, value[slot] + amount);
  }

  void set(int slot, double next) {
    if (logged == loggedSlot.length) {
      loggedSlot = Arrays.copyOf(loggedSlot, 2 * logged);
      loggedValue = Arrays.copyOf(loggedValue, 2 * logged);
    }
    double previous = value[slot];
    loggedSlot[logged] = slot;
    loggedValue[logged++] = previous;
    value[slot] = next;
    change += energy(slot, next) - energy(slot, previous);
  }

  /** What the tentative changes add to the energy. */
  double change() {
    return change;
  }

  /** Whether the tentative changes put a slot out of bounds on a scope that had none. */
  boolean spoils(int scope) {
    for (int k = 0; violatedCount[scope] == 0 && k < logged; k++) {
      int slot = loggedSlot[k];
      if (slot >= first(scope) && slot < end(scope) && excess(slot, value[slot]) > 0) {
        return true;
      }
    }
    return false;
  }

  /** See {@link SearchState#worsensSparse}. */
  boolean worsensSparse() {
    for (int k = 0; k < logged; k++) {
      int slot = loggedSlot[k];
      boolean isSparse =
          space.scopeOf[slot] >= space.formCount || quantity[slot].index >= space.single.denseCount;
      if (isSparse
          && excess(slot, value[slot]) > 0
          && (placeInViolated[slot] < 0
              || excess(slot, value[slot]) > excess(slot, valueBefore(slot)))) {
        return true;
      }
    }
    return false;
  }

  private double valueBefore(int slot) {
    int k = 0;
    while (loggedSlot[k] != slot) {
      k++;
    }
    return loggedValue[k];
  }

  /** A point among the tentative changes; 0 is their beginning. */
  int mark() {
    return logged;
  }

  /** Forgets the changes since a mark, where {@link #change} was as given, and counts them. */
  int rollBackTo(int mark, double changeThen) {
    int count = logged - mark;
    while (logged > mark) {
      logged--;
      value[loggedSlot[logged]] = loggedValue[logged];
    }
    change = changeThen;
    return count;
  }

  /** Keeps the tentative changes, which come from units on these two forms, and counts them. */
  int commit(int form, int other) {
    int count = logged;
    boolean touchedPairs = false;
    for (int k = 0; k < logged; k++) {
      classify(loggedSlot[k]);
      touchedPairs |= loggedSlot[k] >= firstPair;
    }
    logged = 0;
    change = 0;
    totalScopesOf(form);
    if (other != form) {
      totalScopesOf(other);
    }
    if (touchedPairs) {
      total(pairs);
    }
    return count;
  }

  private void totalScopesOf(int form) {
    total(form);
    for (int scope : space.jointScopesOf[form]) {
      total(scope);
    }
  }

  /** Catches up with new bounds or weights anywhere. */
  void refresh() {
    for (int slot = 0; slot < value.length; slot++) {
      classify(slot);
    }
    for (int scope = 0; scope <= pairs; scope++) {
      total(scope);
    }
  }

  /** Lists or unlists a slot as violated. Its scope needs a {@link #total} afterwards. */
  void classify(int slot) {
    int place = placeInViolated[slot];
    if ((excess(slot, value[slot]) > 0) == (place >= 0)) {
      return;
    }
    int scope = space.scopeOf[slot];
    if (place < 0) {
      placeInViolated[slot] = first(scope) + violatedCount[scope]++;
      violated[placeInViolated[slot]] = slot;
    } else {
      int last = violated[first(scope) + --violatedCount[scope]];
      violated[place] = last;
      placeInViolated[last] = place;
      placeInViolated[slot] = -1;
    }
  }

  /** Adds up a scope's violated slots anew. */
  void total(int scope) {
    double sum = 0;
    double price = 0;
    int hard = 0;
    int level = 0;
    int levelCount = levelCount(scope);
    for (int k = 0; k < violatedCount[scope]; k++) {
      int slot = violated(scope, k);
      double excess = excess(slot, value[slot]);
      sum += slot - first(scope) >= levelCount ? energy(slot, value[slot]) : 0;
      price += quantity[slot].price * excess;
      hard += quantity[slot].role == Role.HARD ? 1 : 0;
      level += quantity[slot].role == Role.LEVEL ? 1 : 0;
    }
    for (int k = 0; k < levelCount; k++) {
      sum += energy(first(scope) + k, value[first(scope) + k]);
    }
    energy[scope] = sum;
    penalty[scope] = price;
    hardFaultCount += hard - hardFaults[scope];
    hardFaults[scope] = hard;
    levelFaultCount += level - levelFaults[scope];
    levelFaults[scope] = level;
  }

  int hardFaults(int scope) {
    return hardFaults[scope];
  }

  int violatedCount(int scope) {
    return violatedCount[scope];
  }

  int violated(int scope, int position) {
    return violated[first(scope) + position];
  }

  double energy(int scope) {
    return energy[scope];
  }

  /** The price of all soft quantities. */
  double penalty() {
    double sum = 0;
    for (double price : penalty) {
      sum += price;
    }
    return sum;
  }

  boolean isValid() {
    return hardFaultCount == 0;
  }

  boolean meetsLevel() {
    return levelFaultCount == 0;
  }

  /** How many of a scope's first slots may have energy even within their bounds. */
  private int levelCount(int scope) {
    return scope == pairs ? 0 : space.table(scope).denseLevelCount;
  }
}
