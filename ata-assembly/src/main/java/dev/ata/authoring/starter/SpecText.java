package dev.ata.authoring.starter;

import dev.ata.spec.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;

/** The text of a specification as it grows, with the guesses that it records. */
final class SpecText {
  /** Opens every sentence on a choice that the user must confirm. */
  static final String UNSETTLED = "The file does not settle this: ";

  private static final int WIDTH = 96;

  private final StringBuilder text = new StringBuilder();
  private final List<String> guesses = new ArrayList<>();

  /** A sentence that shows the line to change if a guess is wrong. */
  static String unsettled(String condition, String written, String otherwise) {
    return UNSETTLED + "if " + condition + ", change \"" + written + "\" to \"" + otherwise + "\".";
  }

  static String gradedOrPartialCredit(boolean tookGraded) {
    return tookGraded
        ? unsettled("the items are partial credit", "model: grm", "model: gpcm")
        : unsettled("the items are graded", "model: gpcm", "model: grm");
  }

  void line(String line) {
    text.append(line).append('\n');
  }

  /** Adds a comment, wrapped at spaces. */
  void comment(String indent, String sentences) {
    String rest = sentences;
    while (rest.length() > WIDTH && rest.lastIndexOf(' ', WIDTH) > 0) {
      int end = rest.lastIndexOf(' ', WIDTH);
      line(indent + YamlText.comment(rest.substring(0, end)));
      rest = rest.substring(end + 1);
    }
    line(indent + YamlText.comment(rest));
  }

  /** Adds a comment that the user is also told. */
  void guess(String indent, String sentences) {
    guesses.add(sentences);
    comment(indent, sentences);
  }

  List<String> guesses() {
    return List.copyOf(guesses);
  }

  String text() {
    return text.toString();
  }
}
