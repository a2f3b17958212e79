package dev.ata.report.text;

import dev.ata.assembly.Balance;
import dev.ata.assembly.Diagnosis;
import dev.ata.assembly.Repair;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.RuleText;
import java.util.List;

/** Why a specification is infeasible, and what to change. */
final class DiagnosisText {
  private static final int MOST_RULES = 30;
  private static final int MOST_ITEMS = 8;

  private DiagnosisText() {}

  /** Paragraphs, each with an empty line before it. */
  static String of(FormLayout layout, Diagnosis diagnosis) {
    return shortages(diagnosis.shortages()) + conflict(layout, diagnosis) + repairs(diagnosis);
  }

  /** Whether the diagnosis has this sentence, so that it need not be said twice. */
  static boolean says(Diagnosis diagnosis, String sentence) {
    return diagnosis.shortages().stream().anyMatch(each -> each.message().equals(sentence));
  }

  private static String shortages(List<Balance> shortages) {
    var text = new StringBuilder(shortages.isEmpty() ? "" : "\nShortages:\n");
    for (Balance shortage : shortages) {
      text.append("  ").append(shortage.message()).append('\n');
    }
    return text.toString();
  }

  private static String conflict(FormLayout layout, Diagnosis diagnosis) {
    List<String> names = diagnosis.conflict();
    if (names.isEmpty()) {
      return "\nConflict: the bank has too few single items and sets for the modules of a path to share none, whatever the rules.\n";
    }
    var text = new StringBuilder("\nConflict: for ");
    text.append(layout.size("")).append(" from this bank, ");
    text.append(
        names.size() == 1
            ? "this rule cannot hold.\n"
            : "these " + names.size() + " rules cannot hold together.\n");
    int shown = diagnosis.isConflictMinimal() ? names.size() : Math.min(names.size(), MOST_RULES);
    for (String rule : RuleText.of(layout, names.subList(0, shown))) {
      text.append("  ").append(rule).append('\n');
    }
    if (shown < names.size()) {
      text.append("  and ").append(names.size() - shown).append(" more, in result.json\n");
    }
    if (!diagnosis.isConflictMinimal()) {
      text.append("It is not proved minimal: some of these rules may play no part.\n");
    } else if (names.size() > 1) {
      text.append("It is proved minimal: without any one of these rules, the others can hold.\n");
    }
    return text.toString();
  }

  private static String repairs(Diagnosis diagnosis) {
    List<Repair> repairs = diagnosis.repairs();
    var text =
        new StringBuilder(
            repairs.isEmpty()
                ? "\nNo repair was found.\n"
                : "\nRepairs. Any one is enough, and forms were assembled with each:\n");
    for (int index = 0; index < repairs.size(); index++) {
      Repair repair = repairs.get(index);
      String number = "  " + (index + 1) + ". ";
      text.append(number).append(repair.message()).append('\n');
      text.append(ModelItems.of(repair.newItems(), MOST_ITEMS, number.length()));
    }
    if (diagnosis.wasCutShort()) {
      text.append("The diagnosis was cut short. With more time it may find more.\n");
    }
    return text.toString();
  }
}
