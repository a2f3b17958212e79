package dev.ata.problem.condition;

import java.util.Locale;
import java.util.Set;

/** Writes users' names and values into a condition so that they read back as they are. */
public final class Quoting {
  private static final Set<String> KEYWORDS =
      Set.of("all", "and", "contains", "in", "is", "missing", "not", "or", "present");

  private Quoting() {}

  /** Returns a column's name, in backticks unless it is a plain word. */
  public static String column(String name) {
    boolean plain =
        !name.isEmpty()
            && Character.isLetter(name.codePointAt(0))
            && name.codePoints().allMatch(Lexer::isWordCharacter)
            && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT));
    return plain ? name : '`' + name.replace("`", "``") + '`';
  }

  /** Returns a value in quotes. */
  public static String text(String value) {
    return '"' + value.replace("\"", "\"\"") + '"';
  }
}
