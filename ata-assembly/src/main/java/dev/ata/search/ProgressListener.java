package dev.ata.search;

import java.time.Duration;
import java.util.OptionalDouble;

/** Hears where a run stands whenever its forms or its bound get better. One call at a time. */
public interface ProgressListener {
  ProgressListener NONE = (elapsed, hasForms, objective, bound) -> {};

  /** There may be no objective to show for valid forms. */
  void improved(Duration elapsed, boolean hasForms, OptionalDouble objective, OptionalDouble bound);
}
