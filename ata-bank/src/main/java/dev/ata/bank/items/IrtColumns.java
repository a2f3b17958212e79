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
 * @param scale the constant D that multiplies every slope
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
    double scale,
    boolean testDesignFormat) {

  /** Copies the list. */
  public IrtColumns {
    steps = List.copyOf(steps);
  }
}
