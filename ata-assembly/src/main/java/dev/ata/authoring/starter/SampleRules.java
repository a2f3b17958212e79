package dev.ata.authoring.starter;

import static dev.ata.spec.yaml.YamlText.scalar;

import dev.ata.bank.table.Column;
import dev.ata.problem.condition.Quoting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Rules on a bank's own columns, with bounds near the bank's values that the sample forms meet. */
final class SampleRules {
  private static final int MOST_CODES = 12;
  private static final int MOST_CATEGORIES = 25;
  private static final int SHARE_STEP = 5;

  /** The margin around a mean, as a part of the column's range. */
  private static final double MARGIN = 0.05;

  private final SampleForms drawn;

  SampleRules(SampleForms drawn) {
    this.drawn = drawn;
  }

  /** Returns rules as YAML mappings; none for a column of free text or of a single value. */
  List<String> of(Column column) {
    Map<String, int[]> values = column.rowsByValue();
    if (values.size() < 2 || column.isUnnamed()) {
      return List.of();
    }
    var profile = new ColumnProfile(column);
    boolean numeric = column.isNumeric() && !column.isList();
    if (numeric && !(profile.isWhole() && values.size() <= MOST_CODES)) {
      return List.of(mean(profile));
    }
    List<String> rules = new ArrayList<>();
    if (values.size() < profile.present() || column.isList()) {
      if (values.size() <= MOST_CATEGORIES) {
        rules.add(share(column, numeric, values));
      }
      if (values.size() > 2 && (numeric || !profile.isMostlyNumbers() || column.isList())) {
        rules.add(spread(column, values));
      }
    }
    return rules;
  }

  /** Bounds the share of the commonest value, or of 1 in a column of flags. */
  private String share(Column column, boolean numeric, Map<String, int[]> values) {
    String value =
        values.keySet().equals(Set.of("0", "1"))
            ? "1"
            : Collections.max(
                    values.entrySet(), Comparator.comparingInt(entry -> entry.getValue().length))
                .getKey();
    int sample = Objects.requireNonNull(values.get(value))[0];
    // Values are grouped under one spelling, which need not be that of any cell.
    String text = column.values(sample).contains(value) ? value : column.values(sample).get(0);
    BitSet matches =
        column.rowsWhere(
            row ->
                numeric
                    ? column.number(row) == column.number(sample)
                    : column.values(row).contains(text));
    String condition =
        Quoting.column(column.name())
            + (column.isList() ? " contains " : " == ")
            + (numeric ? plain(BigDecimal.valueOf(column.number(sample))) : Quoting.text(text));
    double inBank = 100.0 * matches.cardinality() / column.rowCount();
    IntSummaryStatistics counts = counts(matches);
    double least = Math.min(inBank - SHARE_STEP, 100.0 * counts.getMin() / drawn.length());
    double most = Math.max(inBank + SHARE_STEP, 100.0 * counts.getMax() / drawn.length());
    return "{count: "
        + scalar(condition)
        + ", min: "
        + Math.max(0, (int) Math.floor(least / SHARE_STEP) * SHARE_STEP)
        + "%, max: "
        + Math.min(100, (int) Math.ceil(most / SHARE_STEP) * SHARE_STEP)
        + "%}";
  }

  /** Bounds the count of every value. */
  private String spread(Column column, Map<String, int[]> values) {
    var onForms = new BitSet();
    drawn.forms().forEach(form -> form.forEach(onForms::set));
    var counts = new IntSummaryStatistics();
    for (int[] rows : values.values()) {
      var matches = new BitSet();
      Arrays.stream(rows).filter(onForms::get).forEach(matches::set);
      counts.combine(counts(matches));
    }
    return "{count: all, per: "
        + scalar(column.name())
        + (counts.getMin() > 0 ? ", min: " + counts.getMin() : "")
        + ", max: "
        + Math.max(1, counts.getMax())
        + "}";
  }

  private String mean(ColumnProfile profile) {
    Column column = profile.column();
    DoubleSummaryStatistics bank = profile.numbers();
    double margin = Math.max(MARGIN * bank.getMax() - MARGIN * bank.getMin(), Double.MIN_NORMAL);
    var means = new DoubleSummaryStatistics();
    means.accept(bank.getAverage() - margin);
    means.accept(bank.getAverage() + margin);
    for (List<Integer> form : drawn.forms()) {
      form.stream().mapToDouble(column::number).filter(Double::isFinite).average().ifPresent(means);
    }
    int decimals = (int) -Math.floor(Math.log10(margin));
    boolean blanks = IntStream.range(0, column.rowCount()).anyMatch(column::isMissing);
    return "{mean: "
        + scalar(column.name())
        + (blanks ? ", where: " + scalar(Quoting.column(column.name()) + " is present") : "")
        + ", min: "
        + plain(BigDecimal.valueOf(means.getMin()).setScale(decimals, RoundingMode.FLOOR))
        + ", max: "
        + plain(BigDecimal.valueOf(means.getMax()).setScale(decimals, RoundingMode.CEILING))
        + "}";
  }

  private IntSummaryStatistics counts(BitSet matches) {
    return drawn.forms().stream()
        .mapToInt(form -> (int) form.stream().filter(matches::get).count())
        .summaryStatistics();
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
