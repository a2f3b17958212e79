package dev.ata.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.problem.binding.SmallBank;
import java.nio.file.Path;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bank's times are 10 to 80, and its sets are the items 2 and 4, and 5 to 7, from 0. */
class FixingsTest {
  @TempDir Path directory;

  private CompiledProblem compiled;

  @Test
  void aRuleFixesUnitsInItsOwnGroupOnly() {
    Fixings fixings =
        fixings(
            "forms: [{name: a, rules: [{include: TIME == 10}, {exclude: TIME == 30}]}, {name: b}]");

    assertThat(items(fixings.forced(0))).containsExactly(0);
    assertThat(items(fixings.banned(0))).containsExactly(2, 4);
    assertThat(items(fixings.forced(1))).isEmpty();
    assertThat(items(fixings.banned(1))).isEmpty();
  }

  @Test
  void aUnitThatAloneBreaksABoundIsBannedButNotOneThatMeetsIt() {
    assertThat(items(fixings("rules: [{sum: TIME, max: 80}]").banned(0))).containsExactly(5, 6, 7);
  }

  @Test
  void aSetThatIsTooSmallBansItsItems() {
    assertThat(items(fixings("sets: {min: 3}").banned(0))).containsExactly(2, 4);
  }

  @Test
  void softRulesAndRulesAcrossFormsFixNothing() {
    Fixings fixings =
        fixings(
            "forms: 2",
            "rules: [{exclude: TIME == 10, soft: 1}, {count: TIME == 20, across: forms, min: 1}]");

    assertThat(items(fixings.forced(0))).isEmpty();
    assertThat(items(fixings.banned(0))).isEmpty();
  }

  private Fixings fixings(String... lines) {
    compiled = CompiledProblem.of(new SmallBank(directory).bind(lines));
    return new Fixings(compiled);
  }

  private int[] items(BitSet columns) {
    Units units = compiled.units();
    return units.items(columns.stream().filter(column -> column < units.count()).toArray());
  }
}
