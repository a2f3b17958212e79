package dev.ata.search.annealing;

import java.util.Optional;

/** A search that can be run for a while, and run again to go on. It never looks at a clock. */
public interface LocalSearch {
  /** Searches until the goal is reached or the monitor says stop, and returns the work done. */
  long run(Annealer.Monitor monitor);

  Optional<Annealer.Candidate> best();

  /** Whether it has valid forms that cost no more than the goal. */
  boolean isDone();
}
