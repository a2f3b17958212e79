package dev.ata.problem.condition;

import dev.ata.bank.table.Table;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * A test on the rows of a table, such as {@code LEVEL >= 3 and TOPIC in ["a", "b"]}. Immutable.
 *
 * <p>The tests are {@code == != < <= > >=}, {@code in [..]}, {@code not in [..]}, {@code contains},
 * {@code is present}, {@code is missing} and {@code all}. They combine with {@code not}, {@code
 * and} and {@code or}, which bind in that order, and with parentheses. Text goes in quotes, and a
 * column name that is not a plain word in backticks; a doubled quote stands for itself.
 *
 * <ul>
 *   <li>A comparison with a missing cell is neither true nor false, so neither it nor its negation
 *       selects the row.
 *   <li>Numbers compare by size and quoted text exactly. An id equals only its own spelling.
 *   <li>{@code < <= > >=} take numbers, or dates written like {@code "2024-12-31"}.
 *   <li>A list cell equals each of its values, so {@code ==} acts as {@code contains} does.
 * </ul>
 */
public final class Condition {
  /** How deep parentheses and {@code not} may nest. */
  static final int MAX_DEPTH = 100;

  private final String text;
  private final Location location;
  private final Node root;

  private Condition(String text, Location location, Node root) {
    this.text = text;
    this.location = location;
    this.root = root;
  }

  /**
   * Parses a condition that was written at the given place.
   *
   * @throws InputException if the text is not a condition
   */
  public static Condition parse(String text, Location location) {
    String source = text.strip();
    return new Condition(
        source,
        location,
        new Parser(new Lexer(source, location, /* isExpression= */ false)).parse());
  }

  /** Selects as {@link #select(Table, String, Consumer)} does, dropping any warning. */
  public BitSet select(Table table) {
    return select(table, "", warning -> {});
  }

  /**
   * Returns a new set of the rows for which the condition is true.
   *
   * @param subject what messages start with, such as {@code rule "children"}; a colon follows it
   * @param warnings told of a number that no row has
   * @throws InputException for an unknown column, for text that no row has, and for a cell that
   *     cannot be put in order
   */
  public BitSet select(Table table, String subject, Consumer<String> warnings) {
    String prefix = subject.isEmpty() ? "" : subject + ": ";
    return root.evaluate(new EvaluationContext(table, location, prefix, warnings)).holds();
  }

  /** Returns the text that was parsed. */
  @Override
  public String toString() {
    return text;
  }
}
