package dev.ata.bench.results;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param status that of result.json, {@code evaluated} or {@code failed}
 * @param verified whether the forms passed the verifier; null without forms
 * @param trace the gap each time it changed
 * @param note why it failed, or empty
 * @param changes the items that a revision added; null for any other run
 * @param groups the named groups of forms, or the modules
 */
public record Answer(
    String status,
    @Nullable Double objective,
    @Nullable Double bound,
    @Nullable Double gap,
    @Nullable Boolean verified,
    List<Point> trace,
    String note,
    @Nullable Double changes,
    List<Group> groups) {
  /** A journal's earlier lines may have no groups. */
  public Answer {
    groups = List.copyOf(Objects.requireNonNullElse(groups, List.of()));
  }

  /** How one group of forms ended. */
  public record Group(String name, @Nullable Double objective, @Nullable Double bound) {}

  /** The absolute gap at a time. */
  public record Point(double seconds, double gap) {}

  /** A run that gave no answer. */
  public static Answer failure(String note) {
    return new Answer("failed", null, null, null, null, List.of(), note, null, List.of());
  }

  /** An evaluation that wrote its files. */
  public static Answer evaluated() {
    return new Answer("evaluated", null, null, null, null, List.of(), "", null, List.of());
  }

  /** Whether it crashed or gave forms that break a rule. */
  public boolean failed() {
    return status.equals("failed") || Boolean.FALSE.equals(verified);
  }

  /** Whether it reached its gap with valid forms, proved that there are none, or evaluated them. */
  public boolean solved() {
    return !failed() && List.of("optimal", "infeasible", "evaluated").contains(status);
  }
}
