package dev.ata.formulation;

import dev.ata.model.LinearProgram;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/**
 * Lower bounds on the {@link Distance} of valid forms, without a backend: from lengths and fixed
 * units, and by trying every single swap on a form that needs at most one.
 */
public final class DistanceBounds {
  /** The most swaps tried on one form: about a tenth of a second. */
  private static final long MOST_SWAPS = 2_000_000;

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

  /**
   * The forms that one swap mends only with a unit that another form must give up, and those units.
   */
  private final Map<Integer, BitSet> borrowers = new TreeMap<>();

  private final int total;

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
    if (vacancies < 0 || least[form] > 1) {
      return;
    }
    var swaps = new SingleSwaps(relaxation(form), kept[form]);
    if (least[form] == 0 && swaps.holdsAsItIs()) {
      return;
    }
    least[form] = 1;
    int[] outs =
        vacancies == 1
            ? new int[0]
            : kept[form].stream().filter(unit -> units.size(unit) == 1).toArray();
    var borrowed = new BitSet();
    for (int in = 0; in < units.count(); in++) {
      if ((long) in * outs.length > MOST_SWAPS) {
        return;
      }
      if (units.size(in) == 1
          && !kept[form].get(in)
          && !fixings.banned(form).get(in)
          && swaps.admits(in, outs)) {
        if (holders[in] < compiled.usage().max(in)) {
          return;
        }
        borrowed.set(in);
      }
    }
    if (borrowed.isEmpty()) {
      least[form] = 2;
    } else {
      borrowers.put(form, borrowed);
    }
  }

  /**
   * Those that cost one item more than the forms' bounds: their own second one, or one for the form
   * that lends.
   */
  private int dearBorrowers() {
    var cheaplyLent = new BitSet();
    for (int form = 0; form < kept.length && !borrowers.isEmpty(); form++) {
      if (borrows(form) || least[form] != vacancies(form)) {
        cheaplyLent.or(kept[form]);
      }
    }
    return (int)
        borrowers.values().stream().filter(borrowed -> !borrowed.intersects(cheaplyLent)).count();
  }
}
