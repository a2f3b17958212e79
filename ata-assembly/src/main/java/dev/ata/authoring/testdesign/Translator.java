package dev.ata.authoring.testdesign;

import dev.ata.authoring.testdesign.Expression.Call;
import dev.ata.authoring.testdesign.Expression.Name;
import dev.ata.bank.table.Column;
import dev.ata.input.InputException;
import dev.ata.problem.condition.Condition;
import dev.ata.problem.condition.Quoting;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes an expression of R as a condition of a specification. A translation is only a proposal: it
 * is kept if it selects exactly the rows for which R's value is true.
 */
final class Translator {
  private static final String NOTHING = "not all";
  private static final Map<String, String> OPPOSITE =
      Map.of("<", ">=", "<=", ">", ">", "<=", ">=", "<");
  private static final Map<String, String> MIRRORED =
      Map.of("<", ">", "<=", ">=", ">", "<", ">=", "<=");

  private final DataFrame frame;
  private final Row row;

  /** A condition, and the {@code and} or {@code or} that joins it at the top, if any. */
  private record Clause(String text, String joint) {
    String within(String outer) {
      return joint.isEmpty() || joint.equals(outer) ? text : "(" + text + ")";
    }
  }

  Translator(DataFrame frame, Row row) {
    this.frame = frame;
    this.row = row;
  }

  /** A condition that selects exactly the {@code matches}, if the expression has one. */
  Optional<String> translate(Expression expression, BitSet matches) {
    Clause clause = clause(expression, true);
    return clause != null && selects(clause.text(), matches)
        ? Optional.of(clause.text())
        : Optional.empty();
  }

  /** A condition that names each of the {@code matches}. */
  String byIds(BitSet matches) {
    Column ids = frame.bankIds();
    String condition = among(ids, spellings(ids, frame.toBank(matches)), true);
    if (!selects(condition, matches)) {
      throw row.error("the matches cannot be named by their ids. Give them plainer ids.");
    }
    return condition;
  }

  private boolean selects(String condition, BitSet matches) {
    try {
      BitSet selected = Condition.parse(condition, row.location()).select(frame.bankTable());
      return selected.equals(frame.toBank(matches));
    } catch (InputException unfit) {
      return false;
    }
  }

  /**
   * The rows where the expression is {@code wanted}. Negations move down to the single tests,
   * because the two languages differ on what the negation of a test on a blank cell is.
   */
  private @Nullable Clause clause(Expression expression, boolean wanted) {
    if (expression instanceof Name name) {
      return test(name, expression, wanted, wanted, null);
    }
    if (!(expression instanceof Call call)) {
      return null;
    }
    return switch (call.function()) {
      case "!" -> clause(call.operand(0), !wanted);
      case "&", "|" -> {
        String joint = call.function().equals("&") == wanted ? "and" : "or";
        Clause left = clause(call.operand(0), wanted);
        Clause right = clause(call.operand(1), wanted);
        yield left == null || right == null
            ? null
            : new Clause(left.within(joint) + " " + joint + " " + right.within(joint), joint);
      }
      case "is.na" -> test(call.operand(0), call, wanted, wanted, null);
      case "%in%", "==", "!=", "<", "<=", ">", ">=" -> comparison(call, wanted);
      default -> null;
    };
  }

  private @Nullable Clause comparison(Call call, boolean wanted) {
    boolean mirrored = !(call.operand(0) instanceof Name);
    Expression subject = call.operand(mirrored ? 1 : 0);
    Vector other = evaluate(call.operand(mirrored ? 0 : 1));
    if (other.perRow() || !(subject instanceof Name name)) {
      return null;
    }
    boolean numeric =
        evaluate(name).type() == Vector.Type.NUMBER && other.type() == Vector.Type.NUMBER;
    String operator = call.function();
    if (!MIRRORED.containsKey(operator)) {
      return test(name, call, wanted, operator.equals("!=") != wanted, numeric ? other : null);
    }
    Column column = frame.inBank(name.name()).orElse(null);
    if (column == null || !numeric) {
      return null;
    }
    operator = mirrored ? MIRRORED.getOrDefault(operator, operator) : operator;
    operator = wanted ? operator : OPPOSITE.getOrDefault(operator, operator);
    return new Clause(
        Quoting.column(column.name()) + " " + operator + " " + Vector.spell(other.number(0)), "");
  }

  /**
   * A test that depends on one column alone. Text is written as the cells spell it, which covers
   * truth words and numeric ids.
   *
   * @param inclusive whether to list the values that pass, or those that fail
   * @param numbers the list, if the test is on numbers
   */
  private @Nullable Clause test(
      Expression subject,
      Expression test,
      boolean wanted,
      boolean inclusive,
      @Nullable Vector numbers) {
    Column column = subject instanceof Name name ? frame.inBank(name.name()).orElse(null) : null;
    Vector result = evaluate(test);
    if (column == null || result.type() != Vector.Type.LOGICAL || !result.perRow()) {
      return null;
    }
    BitSet passing = frame.toBank(result.rowsThatAre(wanted));
    BitSet blanks = column.rowsWhere(column::isMissing);
    Set<String> values = new LinkedHashSet<>();
    if (numbers == null) {
      var listed = (BitSet) passing.clone();
      if (!inclusive) {
        listed.flip(0, column.rowCount());
      }
      listed.andNot(blanks);
      values = spellings(column, listed);
    } else {
      for (int index = 0; index < numbers.size(); index++) {
        if (!numbers.isMissing(index)) {
          values.add(Vector.spell(numbers.number(index)));
        }
      }
    }
    String present = among(column, values, inclusive);
    String missing = Quoting.column(column.name()) + " is missing";
    boolean asksForBlanks = test instanceof Call call && call.function().equals("is.na") && wanted;
    if (present.equals(NOTHING)
        && (passing.intersects(blanks) || (asksForBlanks && blanks.isEmpty()))) {
      return new Clause(missing, "");
    }
    return passing.intersects(blanks)
        ? new Clause(present + " or " + missing, "or")
        : new Clause(present, "");
  }

  private Vector evaluate(Expression expression) {
    return new Evaluator(frame, row).evaluate(expression);
  }

  private static Set<String> spellings(Column column, BitSet rows) {
    Set<String> values = new LinkedHashSet<>();
    rows.stream().forEach(at -> values.add(Quoting.text(column.text(at))));
    return values;
  }

  private static String among(Column column, Set<String> values, boolean inclusive) {
    if (values.isEmpty()) {
      return inclusive ? NOTHING : Quoting.column(column.name()) + " is present";
    }
    String list = String.join(", ", values);
    return Quoting.column(column.name())
        + (values.size() == 1
            ? (inclusive ? " == " : " != ") + list
            : (inclusive ? " in [" : " not in [") + list + "]");
  }
}
