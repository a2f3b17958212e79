package dev.ata.report.compare;

import java.util.List;

/**
 * Everything that one report is about.
 *
 * @param isSeveral whether the reports take the form that names each input, as they do when several
 *     were asked for and only one was reached
 */
public record ComparedInputs(List<ComparedInput> all, boolean isSeveral, boolean wasCancelled) {
  List<ComparedInput.Solved> solved() {
    return only(ComparedInput.Solved.class);
  }

  List<ComparedInput.Refused> refused() {
    return only(ComparedInput.Refused.class);
  }

  private <T> List<T> only(Class<T> type) {
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
