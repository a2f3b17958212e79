package dev.ata.report.text;

import dev.ata.assembly.Changes;
import dev.ata.assembly.Result;
import dev.ata.report.content.Replacement;
import dev.ata.report.content.RevisionVerdict;
import java.util.List;

/** What a revision proved, and the first of its changes. */
final class ChangesText {
  private static final int MOST_ROWS = 30;

  private ChangesText() {}

  static String of(Result result, Changes changes) {
    String verdict = String.join("\n", RevisionVerdict.of(result, changes)) + "\n";
    List<Replacement> pairs = Replacement.of(result, changes);
    if (pairs.isEmpty()) {
      return verdict;
    }
    var table =
        new TextTable(
            List.of(result.assembly().spec().panels() == 0 ? "form" : "module", "removed", "added"),
            3);
    for (Replacement pair : pairs.subList(0, Math.min(MOST_ROWS, pairs.size()))) {
      table.add(
          List.of(
              AuditTable.shorten(result.forms().get(pair.form()).name()),
              pair.removed(),
              pair.added()));
    }
    return verdict
        + "\n"
        + table
        + (pairs.size() > MOST_ROWS
            ? "and " + (pairs.size() - MOST_ROWS) + " more in changes.csv\n"
            : "");
  }
}
