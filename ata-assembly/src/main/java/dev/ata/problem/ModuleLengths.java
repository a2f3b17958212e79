package dev.ata.problem;

import dev.ata.spec.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Looks for lengths of a panel's modules that add up on all its paths, by propagating bounds and
 * branching. Intervals alone miss systems such as a + b = 10, b + c = 10, a + c = 11. One instance
 * has a fixed amount of work for all its searches.
 */
public final class ModuleLengths {
  /** Some hundredths of a second. What this does not settle is left to the solver. */
  private static final long MOST_STEPS = 5_000_000;

  private final int modules;
  private final List<Total> totals = new ArrayList<>();
  private long steps;

  /**
   * The length of a module or a path in the first panel.
   *
   * @param max {@link Integer#MAX_VALUE} for no limit
   */
  public record Total(Scope scope, List<Integer> modules, int min, int max) {}

  /** Reads the lengths among the requirements, on a layout with paths. */
  public ModuleLengths(Layout layout, List<? extends Requirement> requirements) {
    modules = layout.groups().size();
    for (Requirement requirement : requirements) {
      if (requirement instanceof Requirement.Bounded rule && rule.isLength()) {
        for (Scope scope : rule.scopes()) {
          if (scope.forms()[0] % layout.panels() == 0) {
            totals.add(
                new Total(
                    scope,
                    Arrays.stream(scope.forms()).map(layout::groupOf).boxed().toList(),
                    (int) rule.min().amount(),
                    (int) rule.max().amount()));
          }
        }
      }
    }
  }

  /**
   * A length for each module, short and even, with room for what its own counts ask; empty if there
   * are proved to be none. If the work runs out they may not add up.
   */
  public static Optional<int[]> of(Problem problem) {
    var lengths = new ModuleLengths(problem.layout(), problem.requirements());
    for (int module = 0; module < lengths.modules; module++) {
      Scope scope = problem.layout().scopesOf(List.of(module)).get(0);
      lengths.totals.add(
          new Total(scope, List.of(module), counted(problem, scope), Integer.MAX_VALUE));
    }
    return lengths.find(lengths.totals);
  }

  /**
   * The sum of the mins of a module's counts, but for those that share an item with an earlier one.
   */
  private static int counted(Problem problem, Scope module) {
    var seen = new BitSet();
    double total = 0;
    for (Requirement requirement : problem.requirements()) {
      if (requirement instanceof Requirement.Bounded rule
          && !rule.isLength()
          && !rule.isSoft()
          && rule.measure().isCount()
          && rule.measure().level() == Level.ITEM
          && !rule.min().isShare()
          && rule.min().amount() > 0
          && rule.scopes().contains(module)) {
        var items = new BitSet();
        for (int k = 0; k < rule.measure().size(); k++) {
          items.set(rule.measure().member(k));
        }
        if (!items.intersects(seen)) {
          seen.or(items);
          total += Math.floor(rule.min().amount());
        }
      }
    }
    return (int) Math.min(total, problem.bank().size());
  }

  /**
   * Lengths of paths and modules that contradict each other, and as far as the work went, no more
   * than do. Empty if none were proved to.
   */
  public List<Total> conflict() {
    if (find(totals).isPresent()) {
      return List.of();
    }
    List<Total> kept = new ArrayList<>(totals);
    // A path that fails by itself is the plainest fault.
    List<Total> ofModules = totals.stream().filter(total -> !total.scope().isPath()).toList();
    for (Total path : totals) {
      List<Total> alone = new ArrayList<>(ofModules);
      alone.add(path);
      if (steps >= MOST_STEPS) {
        break;
      }
      if (path.scope().isPath() && find(alone).isEmpty()) {
        kept = alone;
        break;
      }
    }
    for (int index = kept.size() - 1; index >= 0 && steps < MOST_STEPS; index--) {
      Total total = kept.remove(index);
      if (find(kept).isPresent()) {
        kept.add(index, total);
      }
    }
    return kept;
  }

  private Optional<int[]> find(List<Total> given) {
    int[][] all = {new int[modules], new int[modules]};
    Arrays.fill(all[0], 1);
    Arrays.fill(all[1], Integer.MAX_VALUE);
    Deque<int[][]> open = new ArrayDeque<>();
    open.push(all);
    while (!open.isEmpty()) {
      int[][] box = open.pop();
      if (!narrow(given, box[0], box[1])) {
        continue;
      }
      int module = Arrays.mismatch(box[0], box[1]);
      if (module < 0 || steps >= MOST_STEPS) {
        return Optional.of(box[0]);
      }
      int even = evenLength(given, module, box[0], box[1]);
      branch(open, box, module, even + 1L, box[1][module]);
      branch(open, box, module, box[0][module], even - 1);
      branch(open, box, module, even, even);
    }
    return Optional.empty();
  }

  private void branch(Deque<int[][]> open, int[][] box, int module, long least, int most) {
    if (least <= most) {
      int[][] part = {box[0].clone(), box[1].clone()};
      part[0][module] = (int) least;
      part[1][module] = most;
      open.push(part);
      steps += modules;
    }
  }

  /**
   * Gives each module what the others leave, until nothing changes. False if a total cannot be met.
   */
  private boolean narrow(List<Total> given, int[] min, int[] max) {
    for (boolean changed = true; changed && steps < MOST_STEPS; ) {
      changed = false;
      for (Total total : given) {
        long spare = total.max() == Integer.MAX_VALUE ? Long.MAX_VALUE : total.max();
        long surplus = -total.min();
        for (int module : total.modules()) {
          spare -= min[module];
          surplus += max[module];
          steps++;
        }
        if (spare < 0 || surplus < 0) {
          return false;
        }
        for (int module : total.modules()) {
          int least = min[module];
          int width = max[module] - least;
          min[module] += (int) Math.max(0, width - surplus);
          max[module] = least + (int) Math.min(width, spare);
          changed |= max[module] - min[module] < width;
        }
      }
    }
    return true;
  }

  /** The module's largest equal part of what one of its paths still lacks. */
  private static int evenLength(List<Total> given, int module, int[] min, int[] max) {
    long even = min[module];
    for (Total total : given) {
      long lacking = total.min();
      int open = 0;
      for (int other : total.modules()) {
        lacking -= min[other] == max[other] ? min[other] : 0;
        open += min[other] == max[other] ? 0 : 1;
      }
      even = total.modules().contains(module) ? Math.max(even, lacking / open) : even;
    }
    return (int) Math.min(even, max[module]);
  }
}
