package dev.ata.authoring.testdesign;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The constraints file as a whole, and the keys of a specification that come from it. */
final class Constraints {
  private final List<Row> rows;
  private final Location file;

  Constraints(List<Row> rows, Location file) {
    this.rows = rows;
    this.file = file;
    enabled(row -> true).forEach(Row::validate);
  }

  /**
   * The row that makes the problem set-based. A disabled one does so only beside an enabled {@code
   * Per Stimulus} row, which would otherwise be an error.
   */
  Optional<Row> setBasedBy() {
    List<Row> links = enabled(Row::isPerStimulus);
    List<Row> causes = enabled(Row::isAboutStimuli);
    if (causes.isEmpty() && !links.isEmpty()) {
      if (rows.stream().noneMatch(Row::isAboutStimuli)) {
        throw links
            .get(0)
            .error("no row is about stimuli. Add one with TYPE Number and WHAT Stimulus.");
      }
      causes = links;
    }
    return causes.stream().findFirst();
  }

  void write(Draft draft, DataFrame items, @Nullable DataFrame stimuli) {
    Row length = writeLength(draft);
    SetLink link = stimuli == null ? null : new SetLink(draft, stimuli, setBasedBy().orElseThrow());
    if (link != null) {
      link.writeKey(enabled(Row::isPerStimulus));
    }
    new OrderWriter(draft, items, stimuli).write(enabled(row -> row.kind() == Row.Kind.ORDER));

    List<Row> totals = enabled(row -> row.isTotal() && row.isAboutStimuli());
    Row stimulusTotal = totals.isEmpty() ? null : totals.get(totals.size() - 1);
    draft.section("Each rule follows the row that it comes from.");
    draft.open("rules");
    for (Row row : rows) {
      if (!row.enabled()) {
        draft.comment("Off: " + row.describe());
        warnOfLingeringEffect(draft, row);
      } else if (isRule(row)) {
        draft.comment(row.describe());
        if (stimuli != null && row.isAboutStimuli()) {
          new RuleWriter(draft, stimuli, row, stimulusTotal).write();
          continue;
        }
        if (stimuli != null && row.kind() == Row.Kind.INCLUDE) {
          draft.warn(
              row,
              "only the matches and their stimuli are forced in. With stimuli, TestDesign also"
                  + " forces unrelated items, so its form may differ.");
        }
        new RuleWriter(draft, items, row, length).write();
      }
    }
    if (link != null) {
      link.writeRules();
    }
    draft.closeList();
  }

  private static boolean isLength(Row row) {
    return row.isTotal() && !row.isAboutStimuli();
  }

  private static boolean isRule(Row row) {
    return !isLength(row) && !row.isPerStimulus() && row.kind() != Row.Kind.ORDER;
  }

  private Row writeLength(Draft draft) {
    List<Row> lengths = enabled(Constraints::isLength);
    if (lengths.isEmpty()) {
      throw new InputException(
          file,
          "no enabled row gives the test length. Add one with TYPE Number, WHAT Item, no CONDITION,"
              + " and the length as LB and UB.");
    }
    double length = Math.rint(lengths.get(0).lower());
    draft.section("One form. Raise \"forms\" for parallel ones.");
    draft.line("forms: 1");
    for (Row row : lengths) {
      if (Math.rint(row.lower()) != length
          || Math.rint(row.upper()) != length
          || length < 1
          || length > Integer.MAX_VALUE) {
        throw row.error(
            "the test has one length. Give the same number above 0 as every LB and UB.");
      }
      draft.comment(row.describe());
    }
    draft.line("length: " + Vector.spell(length));
    return lengths.get(0);
  }

  private void warnOfLingeringEffect(Draft draft, Row row) {
    String effect;
    if (row.isAboutStimuli() && setBasedBy().isEmpty()) {
      effect = "makes the problem set-based";
    } else if (row.isPerStimulus()
        && setBasedBy().isPresent()
        && enabled(Row::isPerStimulus).isEmpty()) {
      effect = "overrides the stimulus file's LB and UB, leaving stimuli untied from their items";
    } else if (row.isTotal()
        && !enabled(
                other ->
                    other.kind() == Row.Kind.AVERAGE
                        && other.isAboutStimuli() == row.isAboutStimuli())
            .isEmpty()) {
      effect = "can give averages their divisor";
    } else {
      return;
    }
    draft.warn(
        row, "this row is off and has no effect here. In TestDesign it still " + effect + ".");
  }

  private List<Row> enabled(Predicate<Row> test) {
    return rows.stream().filter(Row::enabled).filter(test).toList();
  }
}
