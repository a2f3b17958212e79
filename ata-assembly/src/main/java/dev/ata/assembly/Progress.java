package dev.ata.assembly;

import dev.ata.search.ProgressListener;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Where a run stands, when its forms or its bound have got better. Immutable. */
public final class Progress {
  private final Duration elapsed;
  private final boolean hasForms;
  private final OptionalDouble objective;
  private final OptionalDouble bound;

  private final boolean countsChanges;

  Progress(
      Duration elapsed,
      boolean hasForms,
      OptionalDouble objective,
      OptionalDouble bound,
      boolean countsChanges) {
    this.countsChanges = countsChanges;
    this.elapsed = elapsed;
    this.hasForms = hasForms;
    this.objective = objective;
    this.bound = bound;
  }

  /** The time since the run began. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Whether valid forms are known. */
  public boolean hasForms() {
    return hasForms;
  }

  /** That of the best forms; empty without forms or without an objective. */
  public OptionalDouble objective() {
    return objective;
  }

  /** No valid forms are better than this; empty until something is proved. */
  public OptionalDouble bound() {
    return bound;
  }

  /** Whether the objective and the bound are a revision's number of changes. */
  public boolean countsChanges() {
    return countsChanges;
  }

  static ProgressListener relay(Consumer<? super Progress> listener, boolean countsChanges) {
    return (elapsed, hasForms, objective, bound) ->
        listener.accept(new Progress(elapsed, hasForms, objective, bound, countsChanges));
  }
}
