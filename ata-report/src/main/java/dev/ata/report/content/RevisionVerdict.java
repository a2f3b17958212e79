package dev.ata.report.content;

import dev.ata.assembly.Changes;
import dev.ata.assembly.Result;
import dev.ata.assembly.Status;
import dev.ata.report.wording.Decimals;
import dev.ata.report.wording.Notation;
import dev.ata.solver.Gap;
import dev.ata.spec.SolverSettings;
import java.util.List;
import java.util.OptionalDouble;

/** What a revision established, in the words of every view. Its two claims are made apart. */
public final class RevisionVerdict {
  private RevisionVerdict() {}

  /** A sentence on the changes, and one on the objective if there is one. */
  public static List<String> of(Result result, Changes changes) {
    return result.objective().isEmpty()
        ? List.of(changes(result, changes))
        : List.of(changes(result, changes), objective(result, changes));
  }

  private static String changes(Result result, Changes changes) {
    long forms =
        changes.forms().stream()
            .filter(form -> !form.added().isEmpty() || !form.removed().isEmpty())
            .count();
    int removed = changes.forms().stream().mapToInt(form -> form.removed().size()).sum();
    if (forms == 0) {
      return "No item had to change.";
    }
    String made =
        Decimals.count(changes.count(), "item")
            + " came and "
            + Decimals.whole(removed)
            + " left, on "
            + Decimals.count(forms, result.assembly().spec().panels() == 0 ? "form" : "module")
            + ". ";
    if (changes.isFewest()) {
      return made
          + "It is proved that no fewer changes will do"
          + (changes.keepsObjective() ? "." : " for this objective.");
    }
    return made
        + (result.wasCancelled() ? "The search was interrupted, and fewer" : "Fewer")
        + " changes may do: it is only proved that there must be "
        + Decimals.whole(changes.bound())
        + " or more.";
  }

  private static String objective(Result result, Changes changes) {
    OptionalDouble before = changes.before().objective();
    String standing =
        result.status() == Status.OPTIMAL || (!changes.isFewest() && isWithinGap(result))
            ? "The objective is within the requested gap of its bound"
            : "The objective is not within the requested gap of a bound, so better forms may exist";
    return standing
        + (before.isPresent()
            ? "; it was "
                + Notation.PLAIN.objective(before.getAsDouble())
                + (lacksItems(result, changes)
                    ? " without the items that have left the bank."
                    : " before.")
            : ".")
        + (changes.keepsObjective()
            ? (isWithinGap(result)
                ? ""
                : " A revision only holds the objective: to improve it, bound its measures in rules.")
            : " The objective that was asked was not reached, so the best that was found came first.");
  }

  private static boolean lacksItems(Result result, Changes changes) {
    return changes.forms().stream()
        .flatMap(form -> form.removed().stream())
        .anyMatch(id -> result.assembly().bank().indexOf(id) < 0);
  }

  private static boolean isWithinGap(Result result) {
    SolverSettings settings = result.assembly().spec().solver();
    return isWithinGap(settings, result.objective(), result.bound())
        && result.groups().stream()
            .allMatch(
                group ->
                    group.objective().isEmpty()
                        || isWithinGap(settings, group.objective(), group.bound()));
  }

  private static boolean isWithinGap(
      SolverSettings settings, OptionalDouble objective, OptionalDouble bound) {
    return bound.isPresent()
        && (Gap.absolute(objective.orElseThrow(), bound.getAsDouble()) <= settings.absGap()
            || Gap.relative(objective.orElseThrow(), bound.getAsDouble()) <= settings.relGap());
  }
}
