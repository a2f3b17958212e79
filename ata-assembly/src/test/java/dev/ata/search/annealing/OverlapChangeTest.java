package dev.ata.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.formulation.CompiledProblem;
import dev.ata.problem.RandomProblems;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class OverlapChangeTest {
  @Test
  void isWhatTheSwapDoesToThePairs() {
    int changed = 0;
    for (int seed = 1; seed <= 60; seed++) {
      var space = new SearchSpace(CompiledProblem.of(RandomProblems.of(seed, 70, 5, 2)));
      var random = new SplitMix64(seed, 0);
      var state = new SearchState(space, new InitialSolution(space, random).atRandom(), 0);
      Arrays.setAll(
          state.scores.weight,
          slot -> space.scopeOf[slot] == state.scores.pairs ? 1 + random.below(9) : 0);
      var change = new OverlapChange(state);
      Assignment assignment = state.assignment;
      for (int move = 0; move < 200 && state.scores.tracksOverlap(); move++) {
        int form = random.below(space.formCount);
        int other = random.below(space.formCount);
        int out = assignment.member(form, random.below(assignment.memberCount(form)));
        int in =
            other == form
                ? random.below(space.units.count())
                : assignment.member(other, random.below(assignment.memberCount(other)));
        int back = random.oneIn(2) ? out : random.below(space.units.count());
        if (assignment.has(form, in) || (other != form && assignment.has(other, back))) {
          continue;
        }
        double expected = change.energy(form, other, out, in, back);
        state.take(form, out);
        if (other != form) {
          state.take(other, in);
          state.put(other, back);
        }
        state.put(form, in);
        assertThat(state.scores.change())
            .as("seed %d, move %d", seed, move)
            .isCloseTo(expected, within(1e-9));
        changed += expected == 0 ? 0 : 1;
        state.settle(form, other, Double.POSITIVE_INFINITY);
      }
    }
    assertThat(changed).isGreaterThan(100);
  }
}
