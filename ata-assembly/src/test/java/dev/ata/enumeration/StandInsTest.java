package dev.ata.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Units;
import dev.ata.problem.Forms;
import dev.ata.problem.Goal;
import dev.ata.problem.RandomProblems;
import dev.ata.problem.Scopes;
import dev.ata.problem.order.Ordering;
import dev.ata.search.annealing.Annealer;
import dev.ata.search.annealing.SearchSpace;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.search.annealing.StandInSearch;
import dev.ata.spec.Aim;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the stand-ins against their definition: every swap is made, and given to the verifier. */
class StandInsTest {
  private static final int CASES = Integer.getInteger("ata.cases", 360);

  @TempDir Path directory;

  private int listed;
  private int listedForSeveral;
  private int cutShort;

  private record Swap(int unit, double cost, double own) {}

  @Test
  void tinySpecificationsOfEveryKind() throws IOException {
    for (long seed : TinyCase.seeds(Long.getLong("ata.firstSeed", 1), CASES)) {
      compare(TinyCase.of(seed));
    }
    // A tiny bank seldom has a set to spare, so it goes on until one has.
    for (long seed = CASES; listedForSeveral == 0 && seed < 5000; seed++) {
      compare(TinyCase.of(seed));
    }
    assertThat(listed).isGreaterThan(CASES);
    assertThat(listedForSeveral).isPositive();
  }

  private void compare(TinyCase tiny) throws IOException {
    if (!tiny.isFeasible()) {
      return;
    }
    CompiledProblem compiled = CompiledProblem.of(tiny.load(directory));
    for (int round = 0; round < 3; round++) {
      int[][] items =
          Arrays.stream(tiny.draw.among(tiny.valid))
              .mapToObj(mask -> BitSet.valueOf(new long[] {mask}).stream().toArray())
              .toArray(int[][]::new);
      compare(compiled, new Forms(items), 1 + round, tiny.toString());
    }
  }

  /** These have enough unused items for the search to pass over some without trying them. */
  @Test
  void largerBanksWithJointScopes() {
    for (long seed = 1; seed <= CASES / 12; seed++) {
      CompiledProblem compiled = CompiledProblem.of(RandomProblems.of(seed, 150, 4, 1));
      var search = new Annealer(new SearchSpace(compiled), new SplitMix64(seed, 0));
      search.run(work -> work > 20_000);
      if (search.best().isPresent()) {
        compare(
            compiled,
            compiled.forms(search.best().get().assembly()),
            1 + (int) (seed % 4),
            "seed " + seed);
      }
    }
    assertThat(cutShort).isGreaterThan(CASES / 3);
    assertThat(listedForSeveral).isPositive();
  }

  private void compare(CompiledProblem compiled, Forms forms, int count, String label) {
    var barred = new BitSet();
    barred.set(count);
    var search = new StandInSearch(compiled, forms, barred, count);
    for (int form = 0; form < forms.count(); form++) {
      StandInSearch.OnForm onForm = search.on(form);
      for (int out :
          Arrays.stream(forms.items(form)).map(compiled.units()::ofItem).distinct().toArray()) {
        List<Swap> all = everySwap(compiled, forms, form, out, barred);
        List<StandInSearch.Swap> found = onForm.bestFor(out);
        String where = "unit " + out + " of form " + form + " in " + forms + ", " + label;
        assertThat(found).as(where).hasSize(Math.min(count, all.size()));
        cutShort += all.size() > count ? 1 : 0;
        for (StandInSearch.Swap swap : found) {
          Swap best = best(all);
          all.remove(best);
          assertThat(swap.unit()).as(where).isEqualTo(best.unit());
          assertThat(swap.cost())
              .as(where)
              .isCloseTo(best.cost(), within(1e-8 * Math.max(1, Math.abs(best.cost()))));
          listed++;
          listedForSeveral += compiled.units().size(out) > 1 ? 1 : 0;
        }
      }
    }
  }

  private static Swap best(List<Swap> swaps) {
    return nearLowest(nearLowest(swaps, Swap::cost), Swap::own).get(0);
  }

  private static List<Swap> nearLowest(List<Swap> swaps, ToDoubleFunction<Swap> value) {
    double lowest = swaps.stream().mapToDouble(value).min().orElseThrow();
    return swaps.stream()
        .filter(swap -> value.applyAsDouble(swap) <= lowest + 1e-12 * Math.max(1, Math.abs(lowest)))
        .toList();
  }

  private static List<Swap> everySwap(
      CompiledProblem compiled, Forms forms, int form, int out, BitSet barred) {
    Units units = compiled.units();
    int[][] items = IntStream.range(0, forms.count()).mapToObj(forms::items).toArray(int[][]::new);
    var unavailable = (BitSet) barred.clone();
    Arrays.stream(items).flatMapToInt(Arrays::stream).forEach(unavailable::set);
    List<Swap> swaps = new ArrayList<>();
    for (int unit = 0; unit < units.count(); unit++) {
      int[] coming = units.items(new int[] {unit});
      if (Arrays.stream(coming).noneMatch(unavailable::get)
          && (coming.length == 1) == (units.size(out) == 1)) {
        items[form] =
            IntStream.concat(
                    Arrays.stream(forms.items(form)).filter(item -> units.ofItem(item) != out),
                    Arrays.stream(coming))
                .toArray();
        Audit audit =
            Verifier.auditOrdered(
                compiled.problem(), Ordering.arrange(compiled.problem(), new Forms(items), 0));
        if (audit.isValid()) {
          swaps.add(
              new Swap(
                  unit,
                  compiled.signed(audit.objective().orElse(0)),
                  ownLevel(compiled, new Forms(items), form) + audit.penalty()));
        }
      }
    }
    return swaps;
  }

  /** The worst of the objective on the scopes that have the form. A balance is taken whole. */
  private static double ownLevel(CompiledProblem compiled, Forms forms, int form) {
    List<Goal> own = new ArrayList<>();
    for (Goal goal : compiled.problem().goals()) {
      List<Goal.Entry> entries = new ArrayList<>();
      for (Goal.Entry entry : goal.entries()) {
        Scopes scopes = goal.scopesOf(entry);
        if (scopes.covers(form)) {
          var kept =
              new Scopes(
                  scopes.stream()
                      .filter(scope -> goal.aim() == Aim.BALANCE || scope.contains(form))
                      .toList(),
                  layout -> scopes);
          entries.add(new Goal.Entry(entry.measure(), kept, entry.value(), entry.weight()));
        }
      }
      if (!entries.isEmpty()) {
        own.add(new Goal(goal.aim(), goal.groups(), goal.scopes(), entries, goal.summed()));
      }
    }
    return compiled.signed(
        Verifier.audit(compiled.problem().with(List.of(), own), forms).objective().orElse(0));
  }
}
