package dev.ata.bank.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.table.Column;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalibrationJoinTest {
  private static int[] rows(String bank, String calibration, int width) {
    return CalibrationJoin.rows(index(bank), index(calibration), width, warning -> {});
  }

  private static IdIndex index(String ids) {
    return new IdIndex(Column.of("id", List.of(ids.split(" ", -1))), "item");
  }

  @Test
  void anExactIdGoesBeforeARespelledOne() {
    assertThat(rows("7 8 9", "007 7 0008", 0)).containsExactly(1, 2, -1);
  }

  @Test
  void aNameThatWasCutOffFindsItsOneItem() {
    assertThat(rows("ALGEBRA_1 GEOM GEOMETRY", "GEOM ALGE", 4)).containsExactly(1, 0, -1);
    assertThat(rows("ALGEBRA_1 GEOM", "GEOM ALGE", 0)).containsExactly(-1, 0);
    assertThatThrownBy(() -> rows("ALGEBRA_1 ALGEBRA_2", "ALGE", 4))
        .hasMessageContaining("could be item");
  }
}
