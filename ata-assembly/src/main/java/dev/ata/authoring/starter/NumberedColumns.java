package dev.ata.authoring.starter;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Columns numbered from 1 under one name, which may hold steps, offsets or intercepts.
 *
 * @param prefix their name without the number, in lower case
 * @param columns at least two
 */
record NumberedColumns(String prefix, List<ColumnProfile> columns) {
  private static final double ROUNDING = 0.02;

  List<String> names() {
    return columns.stream().map(ColumnProfile::name).toList();
  }

  /** The number of rows that have any. */
  int present() {
    return columns.get(0).present();
  }

  boolean alwaysRise() {
    return rows(row -> turns(row, -1)) == 0;
  }

  boolean alwaysFall() {
    return rows(row -> turns(row, 1)) == 0;
  }

  /**
   * Whether the last is above the first in most rows, as steps are even where some are out of
   * order.
   */
  boolean tendToRise() {
    return 2
            * rows(
                row ->
                    values(row).length > 1 && values(row)[values(row).length - 1] > values(row)[0])
        > columns.get(1).present();
  }

  /** Whether most rows add up to 0. */
  boolean areCentred() {
    return 2
            * rows(
                row ->
                    values(row).length > 1 && Math.abs(Arrays.stream(values(row)).sum()) < ROUNDING)
        > columns.get(1).present();
  }

  /** Whether most rows that have them also have a location, which is not merely their mean. */
  boolean addTo(ColumnProfile location) {
    return 2
            * rows(
                row ->
                    values(row).length > 1
                        && Math.abs(
                                Arrays.stream(values(row)).average().orElseThrow()
                                    - location.column().number(row))
                            > ROUNDING)
        > columns.get(1).present();
  }

  private double[] values(int row) {
    return columns.stream()
        .mapToDouble(step -> step.column().number(row))
        .filter(Double::isFinite)
        .toArray();
  }

  private boolean turns(int row, int direction) {
    double[] values = values(row);
    return IntStream.range(1, values.length)
        .anyMatch(k -> direction * (values[k] - values[k - 1]) > 0);
  }

  private long rows(IntPredicate test) {
    return IntStream.range(0, columns.get(0).column().rowCount()).filter(test).count();
  }
}
