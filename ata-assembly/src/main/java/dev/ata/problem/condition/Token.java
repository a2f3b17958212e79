package dev.ata.problem.condition;

import dev.ata.bank.text.Suggestions;

/**
 * A word, value or symbol of a condition.
 *
 * @param text without its quotes
 * @param position where it starts in the condition, from 0
 */
record Token(Kind kind, String text, int position) {
  enum Kind {
    WORD,
    QUOTED_NAME,
    TEXT,
    NUMBER,
    SYMBOL,
    END
  }

  /** Returns whether this is the given symbol, or the given keyword in any case. */
  boolean is(String spelling) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(spelling);
  }

  boolean isValue() {
    return kind == Kind.TEXT || kind == Kind.NUMBER;
  }

  boolean isName() {
    return kind == Kind.QUOTED_NAME || (kind == Kind.WORD && !is("and") && !is("or") && !is("not"));
  }

  /** Returns the token as a message shows it. */
  String shown() {
    return switch (kind) {
      case END -> "the end";
      case NUMBER -> text;
      default -> Suggestions.quote(text);
    };
  }
}
