package dev.ata.problem.condition;

import dev.ata.bank.text.Accents;
import dev.ata.bank.text.Numbers;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.condition.Token.Kind;
import java.util.List;

/** Splits a condition or an expression into tokens, and words the errors that point into it. */
final class Lexer {
  private static final List<String> SYMBOLS =
      List.of("==", "!=", "<=", ">=", "<", ">", "(", ")", "[", "]", ",");
  private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "^", "(", ")");
  private static final int CONTEXT = 40;
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private final String source;
  private final Location location;

  /** In an expression, a sign is an operator and no part of a number. */
  private final boolean isExpression;

  private int position;

  Lexer(String source, Location location, boolean isExpression) {
    this.isExpression = isExpression;
    this.source = source;
    this.location = location;
  }

  Token next() {
    while (position < source.length() && isSpace(source.charAt(position))) {
      position++;
    }
    int start = position;
    if (start == source.length()) {
      return new Token(Kind.END, "", start);
    }
    char first = source.charAt(start);
    if (first == '"' || first == '\'' || first == '`') {
      return quoted(first);
    }
    boolean signed = !isExpression && (first == '-' || first == '+');
    if (signed ? startsWordAt(start + 1) : startsWordAt(start)) {
      return wordOrNumber(signed);
    }
    if (!isExpression && source.startsWith("<>", start)) {
      throw error(start, "\"<>\" is not a comparison. Write != instead.");
    }
    for (String symbol : isExpression ? ARITHMETIC : SYMBOLS) {
      if (source.startsWith(symbol, start)) {
        position += symbol.length();
        return new Token(Kind.SYMBOL, symbol, start);
      }
    }
    throw error(start, isExpression ? explainInExpression(start) : explainUnknown(start));
  }

  /** Returns an error that shows the condition with a mark under the given position. */
  InputException error(int at, String message) {
    if (source.isEmpty()) {
      return new InputException(location, message);
    }
    int start = Math.max(0, at - CONTEXT);
    int end = Math.min(source.length(), at + CONTEXT);
    var line = new StringBuilder(start > 0 ? "    ..." : "    ");
    int indent = line.length() + at - start;
    for (int i = start; i < end; i++) {
      line.append(Character.isISOControl(source.charAt(i)) ? ' ' : source.charAt(i));
    }
    line.append(end < source.length() ? "..." : "");
    return new InputException(location, message + "\n" + line + "\n" + " ".repeat(indent) + "^");
  }

  private Token quoted(char quote) {
    int start = position++;
    var text = new StringBuilder();
    while (position < source.length()) {
      char c = source.charAt(position++);
      if (c == quote) {
        if (position == source.length() || source.charAt(position) != quote) {
          return new Token(
              quote == '`' ? Kind.QUOTED_NAME : Kind.TEXT, Accents.compose(text.toString()), start);
        }
        position++;
      }
      text.append(c);
    }
    throw error(start, "this quote is never closed. Add " + quote + " where it should end.");
  }

  private Token wordOrNumber(boolean signed) {
    int start = position;
    position += signed ? 1 : 0;
    skipWord();
    boolean signedExponent =
        (source.startsWith("-", position) || source.startsWith("+", position))
            && !Double.isNaN(Numbers.parse(source.substring(start, position) + "-1"));
    if (signedExponent) {
      position++;
      skipWord();
    }
    String text = source.substring(start, position);
    if (!isExpression && (source.startsWith("-", position) || source.startsWith("+", position))) {
      throw error(position, explainUnknown(position));
    }
    if (!Double.isNaN(Numbers.parse(text))) {
      return new Token(Kind.NUMBER, text, start);
    }
    if (signed || signedExponent) {
      throw error(start, "this is not a number. If it is text, put it in quotes.");
    }
    return new Token(Kind.WORD, Accents.compose(text), start);
  }

  private void skipWord() {
    while (position < source.length() && isWordCharacter(source.codePointAt(position))) {
      position += Character.charCount(source.codePointAt(position));
    }
  }

  private boolean startsWordAt(int at) {
    return at < source.length() && startsWord(source.codePointAt(at));
  }

  /** Marks include accents and vowel signs. Persian and Indic words also hold the two joiners. */
  static boolean isWordCharacter(int c) {
    int type = Character.getType(c);
    return startsWord(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || c == ZERO_WIDTH_NON_JOINER
        || c == ZERO_WIDTH_JOINER;
  }

  private static boolean startsWord(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.';
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private String explainInExpression(int at) {
    int c = source.codePointAt(at);
    return c == ','
        ? "a comma has no meaning in an expression. Write decimals with a point, and give a function one argument."
        : shown(c)
            + " has no meaning in an expression. The operators are + - * / and ^. Put a column name with other characters in backticks.";
  }

  private static String shown(int c) {
    return Character.isISOControl(c) ? "a control character" : '"' + Character.toString(c) + '"';
  }

  private String explainUnknown(int at) {
    if (source.startsWith("=<", at) || source.startsWith("=>", at)) {
      return "the signs are the wrong way round. Write " + source.charAt(at + 1) + "= instead.";
    }
    if (source.startsWith("%in%", at)) {
      return "\"%in%\" is not a comparison. Write in [1, 2] instead.";
    }
    int c = source.codePointAt(at);
    return switch (c) {
      case '=' -> "a single \"=\" is not a comparison. Write == instead.";
      case '&' -> "\"&\" does not join conditions. Write \"and\" instead.";
      case '|' -> "\"|\" does not join conditions. Write \"or\" instead.";
      case '!' -> "\"!\" does not negate a condition. Write \"not\" instead.";
      case 0x2018, 0x2019, 0x201C, 0x201D, 0x201E ->
          "this is a curly quote from a word processor. Write a straight one (\") instead.";
      default ->
          shown(c)
              + " has no meaning in a condition. Put text in quotes, and a column name with such"
              + " characters in backticks.";
    };
  }
}
