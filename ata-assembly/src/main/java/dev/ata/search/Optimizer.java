package dev.ata.search;

import dev.ata.spec.Strategy;

/** A strategy at work on one compiled problem, whose results go into an {@link Incumbent}. */
interface Optimizer {
  static Optimizer of(Run run, Incumbent incumbent) {
    if (run.settings.strategy() == Strategy.DIRECT) {
      return new Direct(run, incumbent);
    }
    return incumbent.compiled.distance().isPresent()
        ? new FewestChanges(run, incumbent)
        : new Auto(run, incumbent);
  }

  /** Works until the incumbent is settled or the turn is over. May be called again to go on. */
  void solve();

  /** Finds a bound, if that can be had for much less than a solve. */
  default void relax() {}
}
