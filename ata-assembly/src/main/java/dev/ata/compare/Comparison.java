package dev.ata.compare;

import java.util.List;

/** The trials on one instance, and what contradicts what. Immutable. */
public final class Comparison {
  private final Instance instance;
  private final List<Trial> trials;
  private final List<Contradiction> contradictions;
  private final boolean wasCancelled;

  Comparison(Instance instance, List<Trial> trials, boolean wasCancelled) {
    this.instance = instance;
    this.trials = List.copyOf(trials);
    this.wasCancelled = wasCancelled;
    contradictions = new CrossCheck(instance.program()).contradictions(trials);
  }

  /** What was solved. */
  public Instance instance() {
    return instance;
  }

  /** By backend, then by seed. A backend that cannot run has one. */
  public List<Trial> trials() {
    return trials;
  }

  /** At most one for each trial. */
  public List<Contradiction> contradictions() {
    return contradictions;
  }

  /** Whether the caller stopped the experiment, so that trials may be missing. */
  public boolean wasCancelled() {
    return wasCancelled;
  }

  /** The ids of the backends that could not run. */
  public List<String> skipped() {
    return trials.stream()
        .filter(trial -> trial.status() == Trial.Status.SKIPPED)
        .map(Trial::backend)
        .toList();
  }

  /** The ids of the backends that gave an answer, be it only that they reached a limit. */
  public List<String> answering() {
    return trials.stream()
        .filter(trial -> trial.status().isAnswer())
        .map(Trial::backend)
        .distinct()
        .toList();
  }
}
