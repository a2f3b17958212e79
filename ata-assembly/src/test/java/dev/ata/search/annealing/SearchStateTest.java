package dev.ata.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Vector;
import dev.ata.problem.RandomProblems;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the incremental score against one that is worked out afresh, after every kind of move. */
class SearchStateTest {
  private static final int SEEDS = 60;
  private static final int MOVES = 400;

  @Test
  void theIncrementalScoreIsTheRecomputedOne() {
    Map<MoveSelector.Kind, Integer> kept = new EnumMap<>(MoveSelector.Kind.class);
    int valid = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      var space = new SearchSpace(CompiledProblem.of(RandomProblems.of(seed, 70, 5, 1 + seed % 2)));
      var random = new SplitMix64(seed, 0);
      var state = new SearchState(space, new InitialSolution(space, random).atRandom(), 0);
      var cutoff = new ObjectiveCutoff(state, 0);
      new PenaltyWeights(state, 1);
      cutoff.set(cutoff.cost() - 0.1);
      var moves = new MoveSelector(state, random);
      for (int move = 0; move < MOVES; move++) {
        MoveSelector.Kind kind =
            MoveSelector.Kind.values()[move % MoveSelector.Kind.values().length];
        int scope = random.below(space.scopeCount);
        int form = space.formsOf[scope][random.below(space.formsOf[scope].length)];
        int members = state.assignment.memberCount(form);
        if (members > 0
            && moves.attempt(
                kind, scope, form, state.assignment.member(form, random.below(members)))) {
          kept.merge(kind, 1, Integer::sum);
        }
        valid += compare(state, cutoff, "seed " + seed + ", move " + move + ", " + kind) ? 1 : 0;
      }
    }
    assertThat(kept)
        .containsOnlyKeys(MoveSelector.Kind.values())
        .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(20));
    assertThat(valid).isBetween(SEEDS * MOVES / 10, SEEDS * MOVES * 9 / 10);
  }

  /** Returns whether the forms are valid. */
  private static boolean compare(SearchState state, ObjectiveCutoff cutoff, String label) {
    SearchSpace space = state.space;
    Scores scores = state.scores;
    int[][] assembly = state.assignment.snapshot();
    double[] fresh = new SearchState(space, assembly, 0).scores.value;
    for (int scope = 0; scope <= space.scopeCount; scope++) {
      double energy = 0;
      for (int slot = scores.first(scope); slot < scores.end(scope); slot++) {
        Vector vector = scores.quantity(slot).vector;
        double expected = vector == null ? fresh[slot] : sum(space, assembly, scope, vector);
        if (Double.compare(expected, scores.value[slot]) != 0) {
          assertThat(scores.value[slot]).as(label).isCloseTo(expected, within(1e-9));
        }
        energy += scores.energy(slot, expected);
      }
      assertThat(scores.energy(scope)).as(label).isCloseTo(energy, within(1e-6));
    }
    assertThat(scores.change()).as(label).isZero();
    Audit audit = Verifier.audit(space.compiled.problem(), space.compiled.forms(assembly));
    assertThat(state.isValid()).as(label).isEqualTo(audit.isValid());
    if (audit.isValid()) {
      assertThat(cutoff.cost())
          .as(label)
          .isCloseTo(space.compiled.cost(state.assignment.snapshot(), audit), within(1e-9));
    }
    return audit.isValid();
  }

  private static double sum(SearchSpace space, int[][] assembly, int scope, Vector vector) {
    double sum = 0;
    for (int form : space.formsOf[scope]) {
      var columns = new BitSet();
      for (int unit : assembly[form]) {
        columns.set(unit);
        columns.set(Math.max(unit, space.units.indicator(unit)));
      }
      for (int k = 0; k < vector.size(); k++) {
        sum += columns.get(vector.column(k)) ? vector.value(k) : 0;
      }
    }
    return sum;
  }
}
