package dev.ata.formulation;

import dev.ata.model.LinearProgram;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Lower bounds on the {@link Distance} of valid forms, without a backend: from lengths and fixed
 * units, and by trying every swap on a form that needs at most two new items.
 */
public final class DistanceBounds {
  /** The most swaps tried on one form: some hundredths of a second. */
  private static final long MOST_SWAPS = 2_000_000;

  /** Sorting spares all but about one in this many of the swaps with two new items. */
  private static final int PAIRS_PER_TRY = 32;

  private final CompiledProblem compiled;
  private final Distance distance;
  private final Units units;
  private final Fixings fixings;
  private final Map<Integer, FormRelaxation> byPool = new ConcurrentHashMap<>();

  /** For each form: the earlier units that it may keep, and the earlier items in them. */
  private final BitSet[] kept;

  private final int[] keptItems;

  /** For each unit, the forms that may keep it. */
  private final int[] holders;

  private final int[] least;
  private final int ofLengths;

  /** For some forms, units with which they hold by themselves, at their bound. */
  private final Map<Integer, int[]> mended = new HashMap<>();

  /**
   * The forms that reach their bound only with a unit that another form must give up, and those
   * units.
   */
  private final Map<Integer, BitSet> borrowers = new TreeMap<>();

  private final int total;
  private final BitSet exact = new BitSet();

  /**
   * For a problem that has a distance. {@code stop} is asked before each form's swaps are tried.
   */
  public DistanceBounds(CompiledProblem compiled, BooleanSupplier stop) {
    this.compiled = compiled;
    distance = compiled.distance().orElseThrow();
    units = compiled.units();
    fixings = new Fixings(compiled);
    kept = new BitSet[compiled.formCount()];
    keptItems = new int[kept.length];
    holders = new int[units.count()];
    least = new int[kept.length];
    double places = 0;
    for (int form = 0; form < kept.length; form++) {
      count(form);
      places += compiled.lengths().min(form) - keptItems[form];
    }
    for (int form = 0; form < kept.length; form++) {
      places += overused(form);
    }
    ofLengths = (int) Math.max(Math.round(places), Arrays.stream(least).sum());
    for (int form = 0; form < kept.length && !stop.getAsBoolean(); form++) {
      trySwaps(form);
    }
    total = Math.max(ofLengths, Arrays.stream(least).sum() + dearBorrowers());
  }

  /** No valid forms are nearer, whatever their objective. */
  public int ofLengths() {
    return ofLengths;
  }

  /** No valid forms that keep the held goals are nearer. */
  public int total() {
    return total;
  }

  /** The same for each form. The caller may change the result. */
  public int[] byForm() {
    return least.clone();
  }

  /** Whether a form takes one item more than its bound, unless another form changes for it. */
  public boolean borrows(int form) {
    return borrowers.containsKey(form);
  }

  /**
   * Whether a swap reaches a form's bound, so that its {@link #program} has next to nothing to add.
   */
  public boolean isExact(int form) {
    return exact.get(form);
  }

  /** A form's earlier units, mended by a swap if one was found. Not to be changed. */
  public int[] start(int form) {
    return mended.getOrDefault(form, distance.earlierUnits(form));
  }

  /** A program whose optimum bounds the items added to one form. May be called from any thread. */
  public LinearProgram program(int form) {
    return relaxation(form).program(form, distance, fixings.banned(form));
  }

  private FormRelaxation relaxation(int form) {
    return byPool.computeIfAbsent(
        compiled.pools().ofForm(form), pool -> new FormRelaxation(compiled, form));
  }

  private void count(int form) {
    kept[form] = new BitSet();
    for (int unit : distance.earlierUnits(form)) {
      if (!fixings.banned(form).get(unit)) {
        kept[form].set(unit);
        keptItems[form] += units.size(unit) - distance.added(form, unit);
        holders[unit]++;
      }
    }
    int forced =
        distance.added(form, fixings.forced(form).get(0, units.count()).stream().toArray());
    least[form] = Math.max(forced, compiled.lengths().min(form) - keptItems[form]);
  }

  /** This form's share of the placements that usage takes away, at one item for each. */
  private double overused(int form) {
    double placements = 0;
    for (int unit = kept[form].nextSetBit(0); unit >= 0; unit = kept[form].nextSetBit(unit + 1)) {
      placements +=
          Math.max(0, holders[unit] - compiled.usage().max(unit)) / (double) holders[unit];
    }
    return placements;
  }

  /**
   * The places that a form must fill if each further item that it loses takes a new one; otherwise
   * negative.
   */
  private int vacancies(int form) {
    int length = compiled.lengths().min(form);
    boolean isWhole = distance.added(form, kept[form].stream().toArray()) == 0;
    return isWhole && length == compiled.lengths().max(form) ? length - keptItems[form] : -1;
  }

  private void trySwaps(int form) {
    int vacancies = vacancies(form);
    if (vacancies < 0 || least[form] > 2 || vacancies > 2) {
      return;
    }
    var swaps = new Swaps(relaxation(form), kept[form]);
    if (least[form] == 0 && swaps.holdsAsItIs()) {
      exact.set(form);
      return;
    }
    least[form] = Math.max(1, least[form]);
    while (least[form] <= Math.min(2, vacancies + 1)
        && isRefuted(form, swaps, least[form] > vacancies)) {
      least[form]++;
    }
  }

  /** Whether it is proved that no swap mends a form with as few new items as its bound. */
  private boolean isRefuted(int form, Swaps swaps, boolean removesOne) {
    int added = least[form];
    int[] outs =
        removesOne
            ? kept[form].stream().filter(unit -> units.size(unit) == 1).toArray()
            : new int[] {Swaps.NONE};
    long tries =
        (long) outs.length
            * units.count()
            * (added == 1 ? 1 : 1 + units.count() / (2 * PAIRS_PER_TRY));
    if (tries > MOST_SWAPS) {
      return false;
    }
    var borrowed = new BitSet();
    Swaps.Visitor visitor =
        (out, in, secondIn) -> {
          int[] needed =
              IntStream.of(in, secondIn)
                  .filter(unit -> unit != Swaps.NONE && holders[unit] >= compiled.usage().max(unit))
                  .toArray();
          Arrays.stream(needed).forEach(borrowed::set);
          if (needed.length == 0) {
            mended.put(form, swaps.after(out, in, secondIn));
          }
          return needed.length == 0;
        };
    boolean isMended =
        swaps.singles(outs, newUnits(form, added), visitor)
            || (added == 2 && swaps.pairs(outs, newUnits(form, 1), visitor));
    if (!isMended && !borrowed.isEmpty()) {
      borrowers.put(form, borrowed);
    }
    exact.set(form, isMended || !borrowed.isEmpty());
    return !exact.get(form);
  }

  private int[] newUnits(int form, int size) {
    var closed = (BitSet) fixings.banned(form).clone();
    closed.or(kept[form]);
    int[] found = new int[units.count()];
    int count = 0;
    for (int unit = 0; unit < found.length; unit++) {
      if (units.size(unit) == size && !closed.get(unit)) {
        found[count++] = unit;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /**
   * The items that borrowers cost beyond the forms' bounds. Each adds one more itself, or a lender
   * does, unless the lender loses an item within its bound. A borrower that adds one more can also
   * lend one, so those may go in twos.
   */
  private int dearBorrowers() {
    var free = new BitSet();
    var ofBorrowers = new BitSet();
    for (int form = 0; form < kept.length && !borrowers.isEmpty(); form++) {
      if (least[form] != vacancies(form)) {
        free.or(kept[form]);
      } else if (borrows(form)) {
        ofBorrowers.or(kept[form]);
      }
    }
    List<BitSet> dear =
        borrowers.values().stream().filter(borrowed -> !borrowed.intersects(free)).toList();
    return (int)
        Math.max(
            (dear.size() + 1) / 2,
            dear.stream().filter(borrowed -> !borrowed.intersects(ofBorrowers)).count());
  }
}
