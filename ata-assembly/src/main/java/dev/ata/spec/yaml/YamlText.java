package dev.ata.spec.yaml;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes text into a YAML file so that it stays text, whatever it holds. */
public final class YamlText {
  private static final Set<String> RESERVED =
      Set.of("null", "true", "false", "yes", "no", "on", "off", "y", "n");
  private static final String PLAIN_MARKS = " _.-/=<>!()\"";

  private YamlText() {}

  /**
   * Returns a scalar on one line that reads back as exactly this text, as a key or a value, inside
   * braces or outside. It has quotes unless the text is plainly words.
   */
  public static String scalar(String text) {
    if (isPlain(text)) {
      return text;
    }
    if (text.codePoints().allMatch(YamlText::isVisible)) {
      return "'" + text.replace("'", "''") + "'";
    }
    return '"' + escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** Returns a list of scalars on one line. */
  public static String list(List<String> texts) {
    return texts.stream().map(YamlText::scalar).collect(Collectors.joining(", ", "[", "]"));
  }

  /**
   * Returns a comment on one line, with its {@code #} and without a line break. Line breaks and
   * other invisible characters in the text are shown as escapes.
   */
  public static String comment(String text) {
    return ("# " + escape(text)).stripTrailing();
  }

  private static boolean isPlain(String text) {
    return !text.isEmpty()
        && Character.isLetter(text.codePointAt(0))
        && !text.endsWith(" ")
        && !RESERVED.contains(text.toLowerCase(Locale.ROOT))
        && text.codePoints()
            .allMatch(point -> Character.isLetterOrDigit(point) || PLAIN_MARKS.indexOf(point) >= 0);
  }

  private static boolean isVisible(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  private static String escape(String text) {
    var escaped = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      if (isVisible(point)) {
        escaped.appendCodePoint(point);
      } else if (point == '\n') {
        escaped.append("\\n");
      } else if (Character.isBmpCodePoint(point)) {
        escaped.append("\\u").append(HexFormat.of().toHexDigits((char) point));
      } else {
        escaped.append("\\U").append(HexFormat.of().toHexDigits(point));
      }
    }
    return escaped.toString();
  }
}
