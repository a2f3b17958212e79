package dev.ata.authoring.starter;

import dev.ata.spec.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;

/** The text of a specification as it grows, with the guesses that it records. */
final class SpecText {
  private static final int WIDTH = 96;

  private final StringBuilder text = new StringBuilder();
  private final List<String> guesses = new ArrayList<>();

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
