package dev.ata.bank.items;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a bank hold the item response parameters.
 *
 * @param model the model of every item, or of those whose model cell is blank
 * @param modelColumn the column that names each item's model, in a mixed bank
 * @param a the column of slopes
 * @param b the column of difficulties
 * @param c the column of lower asymptotes
 * @param d the column of upper asymptotes
 * @param steps the columns of a polytomous item's steps or thresholds, in order
 * @param intercepts the columns of intercepts, in place of {@code b} and of graded thresholds
 * @param offsets the columns of what to take from {@code b} for each step
 * @param scale the constant D that multiplies every slope
 * @param scaleColumn the column of each item's D, in place of {@code scale}
 * @param testDesignFormat whether the bank has TestDesign's {@code MODEL, PAR1...} layout
 */
public record IrtColumns(
    @Nullable String model,
    @Nullable String modelColumn,
    @Nullable String a,
    @Nullable String b,
    @Nullable String c,
    @Nullable String d,
    List<String> steps,
    List<String> intercepts,
    List<String> offsets,
    double scale,
    @Nullable String scaleColumn,
    boolean testDesignFormat) {

  /** Copies the lists. */
  public IrtColumns {
    steps = List.copyOf(steps);
    intercepts = List.copyOf(intercepts);
    offsets = List.copyOf(offsets);
  }

  /** Parameters that need no conversion, under one constant D. */
  public IrtColumns(
      @Nullable String model,
      @Nullable String modelColumn,
      @Nullable String a,
      @Nullable String b,
      @Nullable String c,
      @Nullable String d,
      List<String> steps,
      double scale,
      boolean testDesignFormat) {
    this(
        model, modelColumn, a, b, c, d, steps, List.of(), List.of(), scale, null, testDesignFormat);
  }
}
