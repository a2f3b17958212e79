package dev.ata.problem.condition;

import dev.ata.bank.table.Column;
import dev.ata.bank.text.Lookalikes;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.problem.condition.Token.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Whether a cell has one of some values: {@code ==}, {@code in} and {@code contains}. */
record Membership(String name, List<Token> values, boolean needsLists) implements Node {
  /** Up to this many values, a message lists them all. */
  private static final int FEW_VALUES = 12;

  @Override
  public Truth evaluate(EvaluationContext scope) {
    Column column = scope.column(name);
    if (needsLists && !column.isList()) {
      throw scope.error(
          "contains needs a list column. Add "
              + column.name()
              + " to bank.lists, or compare whole cells with ==.");
    }
    var search = new Search(scope, column, values);
    BitSet holds = column.rowsWhere(search::matches);
    List<String> absentNumbers = new ArrayList<>();
    for (Token value : values) {
      if (search.found(value)) {
        continue;
      }
      if (value.kind() == Kind.TEXT) {
        throw scope.error(explainAbsent(scope, column, value.shown(), value.text()));
      }
      absentNumbers.add(value.text());
    }
    search.slips.forEach(scope::warn);
    if (!absentNumbers.isEmpty()) {
      scope.warn(
          explainAbsent(scope, column, Suggestions.list(absentNumbers), absentNumbers.get(0)));
    }
    return Truth.among(scope.present(column), holds);
  }

  private String explainAbsent(EvaluationContext scope, Column column, String shown, String text) {
    String absent =
        "no "
            + scope.table().rowNoun()
            + " has "
            + column.name()
            + (column.isList() ? " containing " : " == ")
            + shown
            + ". ";
    if (Column.of(name, List.of(text)).isMissing(0)) {
      return absent + "Such a cell counts as missing. Write " + column.name() + " is missing.";
    }
    Set<String> distinct = new HashSet<>();
    for (int row = 0; row < column.rowCount(); row++) {
      distinct.addAll(column.values(row));
    }
    if (distinct.isEmpty()) {
      return absent + "The column has no values.";
    }
    List<String> known = new ArrayList<>(distinct);
    known.sort(Column::compareNaturally);
    Optional<String> nearest =
        known.size() <= FEW_VALUES ? Optional.empty() : Suggestions.nearest(text, known);
    return absent
        + nearest
            .map(value -> "The nearest value is " + Suggestions.quote(value) + ".")
            .orElse("Its values are " + Suggestions.list(known) + ".");
  }

  /** Looks cells up among the wanted values, and remembers which of those it met. */
  private static final class Search {
    private final EvaluationContext scope;
    private final Column column;
    private final Set<String> texts = new HashSet<>();

    /** The wanted texts by {@link Lookalikes#key}, each until it has had its warning. */
    private final Map<String, String> lookalikes = new HashMap<>();

    private final Set<Double> numbers = new HashSet<>();
    private final List<String> slips = new ArrayList<>();
    private final Set<String> foundTexts = new HashSet<>();
    private final Map<Double, String> foundNumbers = new HashMap<>();

    Search(EvaluationContext scope, Column column, List<Token> values) {
      this.scope = scope;
      this.column = column;
      for (Token value : values) {
        texts.add(value.text());
        if (isNumeric(value)) {
          numbers.add(Numbers.parse(value.text()));
        } else if (!column.isIdentifier()) {
          lookalikes.put(Lookalikes.key(value.text()), value.text());
        }
      }
    }

    boolean matches(int row) {
      if (!numbers.isEmpty() && column.isAmbiguousNumber(row) && couldMatch(column.text(row))) {
        throw scope.cellError(column, row, "one number, or the column named in bank.lists");
      }
      boolean matches = false;
      for (String value : column.values(row)) {
        if (texts.contains(value)) {
          foundTexts.add(value);
          matches = true;
        } else if (!lookalikes.isEmpty()) {
          noteIfLookalike(value);
        }
        if (!numbers.isEmpty()) {
          matches |=
              matchesNumber(value, column.isList() ? Numbers.parse(value) : column.number(row));
        }
      }
      return matches;
    }

    private void noteIfLookalike(String value) {
      String wanted = lookalikes.remove(Lookalikes.key(value));
      if (wanted != null) {
        slips.add(Lookalikes.warning(column.name(), wanted, value));
      }
    }

    boolean found(Token value) {
      return foundTexts.contains(value.text())
          || (isNumeric(value) && foundNumbers.containsKey(Numbers.parse(value.text())));
    }

    /** A doubtful point may be part of a code, so it matters only if one reading is wanted. */
    private boolean couldMatch(String doubtful) {
      return doubtful.contains(",")
          || (!texts.contains(doubtful)
              && (numbers.contains(Numbers.parse(doubtful))
                  || numbers.contains(Numbers.parse(doubtful.replace(".", "")))));
    }

    private boolean matchesNumber(String text, double number) {
      if (!numbers.contains(number)) {
        return false;
      }
      String earlier = foundNumbers.putIfAbsent(number, text);
      if (earlier != null && !earlier.equals(text) && number != Math.rint(number)) {
        scope.warn(
            column.name()
                + " has both "
                + earlier
                + " and "
                + text
                + ", which are one number. If they are different codes, put the code in quotes.");
      }
      return true;
    }

    private boolean isNumeric(Token value) {
      return value.kind() == Kind.NUMBER && !column.isIdentifier();
    }
  }
}
