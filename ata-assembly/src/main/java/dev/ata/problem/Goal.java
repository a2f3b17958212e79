package dev.ata.problem;

import dev.ata.spec.Aim;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The objective of one group of forms, or of the groups that one balance compares. The goals of a
 * problem all have the same aim.
 *
 * <p>An entry on a scope is {@code weight * |measure - value|} for a target and {@code weight *
 * measure} otherwise. The goal's value is the worst of those; a balance compares the scopes.
 *
 * @param groups those whose objective this is, for the result
 * @param scopes where an entry is taken unless it has scopes of its own
 * @param summed whether a scope's entries are added up, in place of each standing alone; they then
 *     all have the same scopes
 */
public record Goal(
    Aim aim, List<Integer> groups, Scopes scopes, List<Entry> entries, boolean summed) {
  /**
   * One measure of an objective. Goals that come from one objective share their entries.
   *
   * @param value the target; 0 for the other aims
   * @param weight not negative for a target
   */
  public record Entry(Coefficients measure, @Nullable Scopes across, double value, double weight) {}

  /** The lowest or the highest that one measure can be on all of some scopes. */
  public static Goal of(Aim aim, Coefficients measure, Scopes scopes) {
    return new Goal(aim, List.of(), scopes, List.of(new Entry(measure, null, 0, 1)), false);
  }

  public Scopes scopesOf(Entry entry) {
    Scopes across = entry.across();
    return across == null ? scopes : across;
  }
}
