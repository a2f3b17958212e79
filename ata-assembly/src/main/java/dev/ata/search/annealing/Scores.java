package dev.ata.search.annealing;

import dev.ata.problem.Requirement.Overlap;
import dev.ata.search.annealing.Quantity.Role;
import java.util.Arrays;
import java.util.List;

/**
 * The value, bounds and weight of every quantity, and which are out of bounds.
 *
 * <p>There is a <em>sheet</em> of <em>slots</em> for each form, and a last, shared one for what is
 * taken across forms and for the overlap of each pair. The <em>energy</em>, which the search
 * lowers, is the weighted distance of the values from their bounds. Changes are tentative until
 * {@link #commit} or {@link #rollBackTo}.
 */
final class Scores {
  final double[] value;
  final double[] min;
  final double[] max;
  final double[] weight;

  /** The number of slots of a form. */
  final int width;

  /** The index of the shared sheet. */
  final int shared;

  private final Quantity[] quantity;
  private final int firstPair;

  /** How many of a form's first slots may have energy even within their bounds. */
  private final int levelCount;

  /** How far inside its bounds a slot's energy begins. */
  private final double[] margin;

  /** For how far from there the energy is quadratic, before it goes on in a straight line. */
  private final double[] curve;

  /** Each sheet's violated slots, at the start of that sheet's stretch. */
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
    List<Quantity> perForm = space.quantities.perForm;
    List<Quantity> across = space.quantities.acrossForms;
    Overlap overlap = space.compiled.usage().overlap().orElse(null);
    width = perForm.size();
    shared = space.formCount;
    firstPair = Math.multiplyExact(shared, width) + across.size();
    int count = firstPair + (overlap == null ? 0 : shared * (shared - 1) / 2);
    value = new double[count];
    min = new double[count];
    max = new double[count];
    weight = new double[count];
    margin = new double[count];
    curve = new double[count];
    levelCount = space.quantities.denseLevelCount;
    quantity = new Quantity[count];
    for (int slot = 0; slot < firstPair; slot++) {
      int sheet = sheetOf(slot);
      quantity[slot] = (sheet == shared ? across : perForm).get(slot - first(sheet));
      min[slot] = quantity[slot].min[sheet == shared ? 0 : space.groupOf[sheet]];
      max[slot] = quantity[slot].max[sheet == shared ? 0 : space.groupOf[sheet]];
    }
    if (overlap != null) {
      Quantity pairs = new Quantity(Role.HARD, null, List.of(), new boolean[0], 1);
      Arrays.fill(quantity, firstPair, count, pairs);
      Arrays.fill(min, firstPair, count, overlap.min());
      Arrays.fill(max, firstPair, count, overlap.max());
    }
    violated = new int[count];
    placeInViolated = new int[count];
    Arrays.fill(placeInViolated, -1);
    violatedCount = new int[shared + 1];
    energy = new double[shared + 1];
    penalty = new double[shared + 1];
    hardFaults = new int[shared + 1];
    levelFaults = new int[shared + 1];
  }

  int first(int sheet) {
    return sheet * width;
  }

  int end(int sheet) {
    return sheet == shared ? value.length : (sheet + 1) * width;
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

  /** The later form of the pair whose overlap a slot holds, or -1 if it holds something else. */
  int laterOfPair(int slot) {
    return slot < firstPair ? -1 : (int) ((1 + Math.sqrt(1 + 8.0 * (slot - firstPair))) / 2);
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
  void aimInside(int slot, double pull) {
    double half = (max[slot] - min[slot]) / 2;
    if (Double.isFinite(half) && quantity[slot].index < levelCount) {
      double narrow = pull * quantity[slot].scale;
      margin[slot] = half > narrow ? narrow * narrow / half : half;
      curve[slot] = narrow / 2;
    }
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
    for (int sheet = 0; sheet <= shared; sheet++) {
      for (int k = 0; k < violatedCount[sheet]; k++) {
        int slot = violated(sheet, k);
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

  /** Whether the tentative changes put a slot out of bounds on a sheet that had none. */
  boolean spoils(int sheet) {
    for (int k = 0; violatedCount[sheet] == 0 && k < logged; k++) {
      int slot = loggedSlot[k];
      if (slot >= first(sheet) && slot < end(sheet) && excess(slot, value[slot]) > 0) {
        return true;
      }
    }
    return false;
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

  /** Keeps the tentative changes, which are on these sheets and perhaps the shared one. */
  int commit(int form, int other) {
    int count = logged;
    boolean touchedShared = false;
    for (int k = 0; k < logged; k++) {
      classify(loggedSlot[k]);
      touchedShared |= loggedSlot[k] >= first(shared);
    }
    logged = 0;
    change = 0;
    total(form);
    if (other != form) {
      total(other);
    }
    if (touchedShared) {
      total(shared);
    }
    return count;
  }

  /** Catches up with new bounds or weights anywhere. */
  void refresh() {
    for (int slot = 0; slot < value.length; slot++) {
      classify(slot);
    }
    for (int sheet = 0; sheet <= shared; sheet++) {
      total(sheet);
    }
  }

  /** Lists or unlists a slot as violated. Its sheet needs a {@link #total} afterwards. */
  void classify(int slot) {
    int place = placeInViolated[slot];
    if ((excess(slot, value[slot]) > 0) == (place >= 0)) {
      return;
    }
    int sheet = sheetOf(slot);
    if (place < 0) {
      placeInViolated[slot] = first(sheet) + violatedCount[sheet]++;
      violated[placeInViolated[slot]] = slot;
    } else {
      int last = violated[first(sheet) + --violatedCount[sheet]];
      violated[place] = last;
      placeInViolated[last] = place;
      placeInViolated[slot] = -1;
    }
  }

  /** Adds up a sheet's violated slots anew. */
  void total(int sheet) {
    double sum = 0;
    double price = 0;
    int hard = 0;
    int level = 0;
    for (int k = 0; k < violatedCount[sheet]; k++) {
      int slot = violated(sheet, k);
      double excess = excess(slot, value[slot]);
      sum += sheet == shared || slot - first(sheet) >= levelCount ? energy(slot, value[slot]) : 0;
      price += quantity[slot].price * excess;
      hard += quantity[slot].role == Role.HARD ? 1 : 0;
      level += quantity[slot].role == Role.LEVEL ? 1 : 0;
    }
    for (int k = 0; sheet != shared && k < levelCount; k++) {
      sum += energy(first(sheet) + k, value[first(sheet) + k]);
    }
    energy[sheet] = sum;
    penalty[sheet] = price;
    hardFaultCount += hard - hardFaults[sheet];
    hardFaults[sheet] = hard;
    levelFaultCount += level - levelFaults[sheet];
    levelFaults[sheet] = level;
  }

  int hardFaults(int sheet) {
    return hardFaults[sheet];
  }

  int violatedCount(int sheet) {
    return violatedCount[sheet];
  }

  int violated(int sheet, int position) {
    return violated[first(sheet) + position];
  }

  double energy(int sheet) {
    return energy[sheet];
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

  private int sheetOf(int slot) {
    return Math.min(shared, slot / width);
  }
}
