package dev.ata.adaptive;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.FormulaGuard;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.forms.ItemIds;
import dev.ata.input.InputException;
import dev.ata.spec.Scoring;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Recorded answers: a table with the columns examinee, item and score. Immutable. */
final class ResponseTable implements Examinees {
  private final Bank bank;
  private final Column names;
  private final Column scores;
  private final int[] items;

  /** The rows of each examinee, in the file's order. */
  private final List<int[]> rows;

  ResponseTable(InputFile file, Bank bank, Consumer<String> warnings) {
    this.bank = bank;
    Table table = TableReader.read(file, "examinee", warnings);
    names = column(table, "examinee").asIdentifiers();
    Column ids = column(table, "item");
    scores = column(table, "score");
    if (table.rowCount() == 0) {
      throw new InputException(
          file.location(0), "the table has no rows. Give a row for each answer.");
    }
    items = ItemIds.strict(bank, warnings).resolve(ids, /* guarded= */ true);
    for (int row = 0; row < items.length; row++) {
      check(row);
    }
    rows =
        names.rowsByValue().values().stream()
            .sorted(Comparator.comparingInt(own -> own[0]))
            .toList();
    requireNoRepeats();
  }

  private static Column column(Table table, String name) {
    return table
        .describedAs(
            "answer",
            "Responses have a row for each answer, with the columns examinee, item and score.")
        .require(name, table.columns().get(0).headerLocation());
  }

  private void check(int row) {
    if (names.isMissing(row)) {
      throw new InputException(
          names.location(row),
          "the examinee is " + names.describe(row) + ". Fill in a name, or remove the row.");
    }
    // An item without parameters is in no test, so its scores are never used.
    ItemResponse response = bank.response(items[row]);
    double score = scores.number(row);
    if (response != null
        && !scores.isMissing(row)
        && !(score >= 0 && score <= response.maxScore() && score == Math.rint(score))) {
      throw new InputException(
          scores.location(row),
          "the score on item "
              + Suggestions.quote(bank.id(items[row]))
              + " is "
              + scores.describe(row)
              + ". Give a whole number from 0 to "
              + response.maxScore()
              + ".");
    }
  }

  private void requireNoRepeats() {
    for (int examinee = 0; examinee < rows.size(); examinee++) {
      Map<Integer, Integer> firstRows = new HashMap<>();
      for (int row : rows.get(examinee)) {
        Integer first = firstRows.putIfAbsent(items[row], row);
        if (first != null) {
          throw new InputException(
              names.location(row),
              "examinee "
                  + Suggestions.quote(name(examinee))
                  + " has item "
                  + Suggestions.quote(bank.id(items[row]))
                  + " on line "
                  + names.location(first).line()
                  + " too. Remove one row, or give each sitting its own name.");
        }
      }
    }
  }

  @Override
  public int count() {
    return rows.size();
  }

  @Override
  public String name(int examinee) {
    return FormulaGuard.restore(names.text(rows.get(examinee)[0]));
  }

  @Override
  public double ability(long seed, Scoring scoring) {
    return Double.NaN;
  }

  @Override
  public int score(int examinee, long seed, double ability, int item, ItemResponse response) {
    int[] own = rows.get(examinee);
    for (int row : own) {
      if (items[row] == item) {
        if (scores.isMissing(row)) {
          throw gap(examinee, item, row, "its score is " + scores.describe(row) + ". Fill it in.");
        }
        return (int) scores.number(row);
      }
    }
    throw gap(
        examinee, item, own[0], "none of the examinee's rows, which start here, has it. Add one.");
  }

  private InputException gap(int examinee, int item, int row, String cause) {
    return new InputException(
        names.location(row),
        "the test gives examinee "
            + Suggestions.quote(name(examinee))
            + " item "
            + Suggestions.quote(bank.id(item))
            + ", and "
            + cause
            + " A replay needs a score on every item that the test chooses.");
  }
}
