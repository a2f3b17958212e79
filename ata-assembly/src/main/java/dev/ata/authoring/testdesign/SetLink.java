package dev.ata.authoring.testdesign;

import dev.ata.bank.table.Column;
import dev.ata.input.InputException;
import dev.ata.spec.yaml.YamlText;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes how many items a form takes from a stimulus that it uses. */
final class SetLink {
  private final Draft draft;
  private final DataFrame stimuli;

  /** Limits that the key {@code sets} cannot hold, for the list of rules. */
  private final Map<Double, BitSet> caps = new TreeMap<>();

  private final Row cause;

  /** {@code cause} is the row that makes the problem set-based. */
  SetLink(Draft draft, DataFrame stimuli, Row cause) {
    this.draft = draft;
    this.stimuli = stimuli;
    this.cause = cause;
  }

  /** Writes the key {@code sets} from the enabled rows, or else from the stimulus file. */
  void writeKey(List<Row> perStimulus) {
    draft.section("Items from each stimulus that a form uses.");
    if (perStimulus.isEmpty()) {
      fromFile();
      return;
    }
    double fewest = 0;
    double most = Integer.MAX_VALUE;
    for (Row row : perStimulus) {
      draft.comment(row.describe());
      fewest = Math.max(fewest, Math.rint(row.lower()));
      most = Math.min(most, Math.rint(row.upper()));
      if (Math.max(1, fewest) > most) {
        throw row.error("no stimulus could give any item. Widen the bounds for each stimulus.");
      }
    }
    if (fewest == 0) {
      warnOfZero(perStimulus.get(0));
    }
    draft.line(
        "sets: {min: " + Vector.spell(Math.max(1, fewest)) + ", max: " + Vector.spell(most) + "}");
  }

  private void fromFile() {
    if (!stimuli.has("LB") || !stimuli.has("UB")) {
      throw cause.error(
          "nothing says how many items a stimulus gives. Add a row with the CONDITION Per Stimulus,"
              + " or the columns LB and UB to the stimulus file.");
    }
    Column lower = stimuli.column("LB", cause);
    Column upper = stimuli.column("UB", cause);
    boolean zero = false;
    boolean fits = true;
    for (int stimulus = 0; stimulus < stimuli.size(); stimulus++) {
      double fewest = lower.number(stimulus);
      double most = DataFrame.number(upper, stimulus);
      if (!(0 <= fewest && fewest <= most && fewest == Math.rint(fewest))) {
        throw new InputException(
            lower.location(stimulus),
            "LB is "
                + lower.describe(stimulus)
                + " and UB is "
                + upper.describe(stimulus)
                + ". Give whole numbers with 0 <= LB <= UB.");
      }
      zero |= fewest == 0;
      if (Double.isFinite(most)) {
        caps.computeIfAbsent(Math.floor(most), unused -> new BitSet()).set(stimulus);
      }
      fits &= most >= 1 && most % 1 == 0;
    }
    if (zero) {
      warnOfZero(cause);
    }
    String max = fits ? ", max: " + YamlText.scalar(upper.name()) : "";
    draft.line("sets: {min: " + YamlText.scalar(lower.name()) + max + "}");
    if (fits) {
      caps.clear();
    }
  }

  void writeRules() {
    if (!caps.isEmpty()) {
      draft.warn(cause, "UB is not always a whole number above 0, so its values are copied here.");
    }
    caps.forEach(
        (most, capped) -> {
          if (!stimuli.toBank(capped).isEmpty()) {
            draft.rule(
                cause,
                " UB " + Vector.spell(most),
                "count: "
                    + YamlText.scalar(new Translator(stimuli, cause).byIds(capped))
                    + ", per: "
                    + YamlText.scalar(stimuli.bankIds().name())
                    + ", max: "
                    + Vector.spell(most));
          }
        });
  }

  private void warnOfZero(Row row) {
    draft.warn(
        row,
        "with a lower bound of 0, TestDesign can count a stimulus that gives no item. Here a"
            + " stimulus counts only if it gives one.");
  }
}
