package dev.ata.authoring.starter;

import dev.ata.bank.irt.ParameterNames;
import dev.ata.bank.table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a column's name and cells say about it. */
final class ColumnProfile {
  /** A few words among the numbers, such as "pending", leave a column one of numbers. */
  private static final double NUMBERS_NEEDED = 0.7;

  private final Column column;
  private final List<String> words;
  private final int present;
  private final DoubleSummaryStatistics numbers;
  private final boolean whole;

  ColumnProfile(Column column) {
    this.column = column;
    this.words = ParameterNames.split(column.name());
    this.present = column.rowsWhere(row -> !column.isMissing(row)).cardinality();
    double[] values =
        IntStream.range(0, column.rowCount())
            .mapToDouble(column::number)
            .filter(Double::isFinite)
            .toArray();
    this.numbers = Arrays.stream(values).summaryStatistics();
    this.whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }

  Column column() {
    return column;
  }

  String name() {
    return column.name();
  }

  /** The name's words in lower case, run together, without the given ones. */
  String key(List<String> ignored) {
    List<String> kept = new ArrayList<>(words);
    kept.removeAll(ignored);
    return String.join("", kept);
  }

  String key() {
    return key(List.of());
  }

  /** The key without words such as "irt" and "estimate". */
  String parameterKey() {
    return ParameterNames.key(name());
  }

  /** Whether its name is a usual one for this kind of parameter. */
  boolean means(ParameterNames.Meaning meaning) {
    return meaning.fits(name());
  }

  boolean hasWord(String... any) {
    return Arrays.stream(any).anyMatch(words::contains);
  }

  /** The number of cells that are not blank. */
  int present() {
    return present;
  }

  DoubleSummaryStatistics numbers() {
    return numbers;
  }

  boolean isMostlyNumbers() {
    return present > 0 && numbers.getCount() >= NUMBERS_NEEDED * present;
  }

  /** Whether none of its numbers has a fraction. */
  boolean isWhole() {
    return whole;
  }

  boolean liesWithin(double least, double most) {
    return isMostlyNumbers() && numbers.getMin() >= least && numbers.getMax() <= most;
  }

  /** Whether every row has a text of its own. */
  boolean isUnique() {
    return present == column.rowCount()
        && IntStream.range(0, present).mapToObj(column::text).distinct().count() == present;
  }

  /** The most rows that share a value. */
  static int largest(Map<String, int[]> rowsByValue) {
    return rowsByValue.values().stream().mapToInt(rows -> rows.length).max().orElse(0);
  }
}
