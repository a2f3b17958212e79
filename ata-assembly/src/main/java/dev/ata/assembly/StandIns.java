package dev.ata.assembly;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.search.annealing.StandInSearch;
import dev.ata.solver.Cancellation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * For each item on each form, the unused items that give the best objective and break no hard rule
 * if swapped in alone. Two such swaps together may break one. Immutable.
 */
public final class StandIns {
  /** The most that can be asked for each item. */
  public static final int MOST = 100;

  private final int count;
  private final Map<String, Map<String, List<StandIn>>> byForm;

  private StandIns(int count, Map<String, Map<String, List<StandIn>>> byForm) {
    this.count = count;
    this.byForm = byForm;
  }

  /** Empty if cancelled: a part of the lists would read as if the other items had no stand-in. */
  static Optional<StandIns> find(
      CompiledProblem compiled, Forms forms, BitSet barred, int count, Cancellation cancellation) {
    Problem problem = compiled.problem();
    var search = new StandInSearch(compiled, forms, barred, count);
    Map<String, Map<String, List<StandIn>>> byForm = new HashMap<>();
    for (int form = 0; form < forms.count(); form++) {
      StandInSearch.OnForm onForm = search.on(form);
      Map<String, List<StandIn>> byItem = new HashMap<>();
      for (int item : forms.items(form)) {
        if (cancellation.isCancelled()) {
          return Optional.empty();
        } else if (!byItem.containsKey(problem.bank().id(item))) {
          int unit = compiled.units().ofItem(item);
          List<String> replaced = ids(compiled, unit);
          List<StandIn> best =
              onForm.bestFor(unit).stream()
                  .map(
                      swap ->
                          new StandIn(
                              replaced,
                              ids(compiled, swap.unit()),
                              problem.hasObjective()
                                  ? OptionalDouble.of(compiled.signed(swap.cost()))
                                  : OptionalDouble.empty()))
                  .toList();
          replaced.forEach(id -> byItem.put(id, best));
        }
      }
      byForm.put(problem.formNames().get(form), byItem);
    }
    return Optional.of(new StandIns(count, byForm));
  }

  private static List<String> ids(CompiledProblem compiled, int unit) {
    return Arrays.stream(compiled.units().items(new int[] {unit}))
        .mapToObj(compiled.problem().bank()::id)
        .toList();
  }

  /** How many were asked for each item. An item has fewer if there are no more. */
  public int count() {
    return count;
  }

  /**
   * The stand-ins of an item on a form, the best first. At equal objectives, the one that leaves
   * this form's own value best comes first, and then the bank's order decides.
   *
   * @throws IllegalArgumentException if no form of this name has the item
   */
  public List<StandIn> of(String form, String item) {
    List<StandIn> best = byForm.getOrDefault(form, Map.of()).get(item);
    if (best == null) {
      throw new IllegalArgumentException("No form \"" + form + "\" has an item \"" + item + "\".");
    }
    return best;
  }
}
