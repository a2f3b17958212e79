package dev.ata.adaptive;

import dev.ata.bank.ItemBank;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** How often a simulation gave each item. Immutable. */
public final class ItemExposure {
  /** A rate passes its limit by chance this many standard errors about once in 700 times. */
  private static final double STANDARD_ERRORS = 3;

  private final ItemBank bank;
  private final int[] counts;
  private final int examinees;
  private final List<String> forced;
  private final OptionalDouble limit;

  ItemExposure(AdaptiveTest test, int[] counts, int examinees) {
    bank = test.pool.bank;
    forced = test.forcedItems();
    limit = test.pool.settings.maxExposure();
    this.counts = counts.clone();
    this.examinees = examinees;
  }

  /** The share of the examinees who saw the item at this index of the bank. */
  public double rate(int item) {
    return (double) counts[item] / examinees;
  }

  /** The specification's {@code exposure.max}. */
  public OptionalDouble limit() {
    return limit;
  }

  /** The ids of the items that the rules force into every test. */
  public List<String> forcedItems() {
    return forced;
  }

  private IntStream unforced() {
    Set<String> ids = Set.copyOf(forced);
    return IntStream.range(0, counts.length).filter(item -> !ids.contains(bank.id(item)));
  }

  /** The largest rate of an item that is not forced. */
  public double largestUnforced() {
    return unforced().mapToDouble(this::rate).max().orElse(0);
  }

  /**
   * The ids of the unforced items whose rate passes the limit by more than three standard errors
   * and one examinee, the most exposed first.
   */
  public List<String> overexposedItems() {
    double max = limit.orElse(1);
    double allowed =
        max + STANDARD_ERRORS * Math.sqrt(max * (1 - max) / examinees) + 1.0 / examinees;
    return unforced()
        .filter(item -> rate(item) > allowed)
        .boxed()
        .sorted(Comparator.comparingInt(item -> -counts[item]))
        .map(bank::id)
        .toList();
  }

  /** The share of the bank that nobody saw, excluded items included. */
  public double unusedShare() {
    return (double) Arrays.stream(counts).filter(count -> count == 0).count() / counts.length;
  }

  /**
   * The mean number of items that two examinees share, over the mean length; empty for one
   * examinee.
   */
  public OptionalDouble overlap() {
    double shared = Arrays.stream(counts).mapToDouble(count -> count * (count - 1.0)).sum();
    return examinees < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            shared / ((examinees - 1.0) * Arrays.stream(counts).asDoubleStream().sum()));
  }

  /** Whether several examinees all had the same items. */
  boolean isOneForm() {
    return examinees > 1
        && Arrays.stream(counts).allMatch(count -> count == 0 || count == examinees);
  }
}
