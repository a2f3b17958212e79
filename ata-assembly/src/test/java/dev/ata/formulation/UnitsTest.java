package dev.ata.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.problem.binding.SmallBank;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bank's sets are the items 2 and 4, and 5 to 7, counted from 0. */
class UnitsTest {
  @TempDir Path directory;

  @Test
  void aWholeSetIsOneUnit() {
    Units units = units("forms: 1");

    assertThat(units.count()).isEqualTo(5);
    assertThat(units.columnCount()).isEqualTo(5);
    assertThat(units.items(new int[] {units.ofItem(4), units.ofItem(3)})).containsExactly(2, 3, 4);
  }

  @Test
  void onlyASetThatCanBeTakenInPartGetsAnIndicator() {
    Units units = units("sets: {min: 2}");
    Units.DivisibleSet set = units.divisibleSet(units.indicator(units.ofItem(5)));

    assertThat(units.indicator(units.ofItem(2))).isEqualTo(-1);
    assertThat(units.columnCount()).isEqualTo(units.count() + 1);
    assertThat(units.items(set.units())).containsExactly(5, 6, 7);
    assertThat(set.min()).isEqualTo(2);
  }

  @Test
  void togetherJoinsThroughWholeSets() {
    Units units = units("rules: [{together: TOPIC == 1}]");

    assertThat(units.items(new int[] {units.ofItem(0)})).containsExactly(0, 1, 5, 6, 7);
  }

  @Test
  void togetherInOneGroupJoinsNothing() {
    assertThat(units("forms: [{name: a, rules: [{together: TOPIC == 1}]}, {name: b}]").count())
        .isEqualTo(5);
  }

  private Units units(String... lines) {
    return new Units(new SmallBank(directory).bind(lines));
  }
}
