package dev.ata.bench.results;

/**
 * What identifies a run. A later run of the same cell replaces the earlier.
 *
 * @param mode {@link #SOLVE} or {@link #WHOLE_PROCESS}
 * @param variant empty, or what tells the bank from the problem's usual one
 */
public record Cell(
    String mode, String problem, String variant, String strategy, String backend, long seed) {
  public static final String SOLVE = "solve";
  public static final String WHOLE_PROCESS = "whole-process";

  /** Ends the name of a problem whose forms are revised. */
  public static final String REVISED = " revised";

  /** The revision of this run's forms. */
  public Cell revised() {
    return new Cell(mode, problem + REVISED, variant, strategy, backend, seed);
  }

  /** The evaluation of this run's forms. */
  public Cell evaluated() {
    return new Cell(mode, problem + " evaluated", variant, strategy, backend, seed);
  }

  /** The problem with its bank. */
  public String instance() {
    return variant.isEmpty() ? problem : problem + " (" + variant + ")";
  }

  /** The strategy with its backend. */
  public String contender() {
    return strategy + " " + backend;
  }

  /** The run as a message names it. */
  public String label() {
    return instance() + ", " + contender() + ", seed " + seed;
  }
}
