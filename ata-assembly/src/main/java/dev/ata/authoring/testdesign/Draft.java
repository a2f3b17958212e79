package dev.ata.authoring.testdesign;

import dev.ata.bank.text.Suggestions;
import dev.ata.spec.yaml.YamlText;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** The text of a specification as it grows. Each warning also stays in it as a comment. */
final class Draft {
  private final StringBuilder text = new StringBuilder();
  private final Set<String> names = new HashSet<>();
  private final Consumer<String> warnings;
  private String indent = "";

  Draft(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Starts a part of the file at the top level. */
  void section(String comment) {
    indent = "";
    text.append('\n');
    comment(comment);
  }

  /** Writes a key, under which the following lines go. */
  void open(String key) {
    line(key + ":");
    indent += "  ";
  }

  /** Ends the list of rules, which must be a list even if it has only comments. */
  void closeList() {
    if (names.isEmpty()) {
      line("[]");
    }
  }

  void line(String yaml) {
    text.append(indent).append(yaml).append('\n');
  }

  void comment(String comment) {
    line(YamlText.comment(comment));
  }

  void warn(Row row, String message) {
    warnings.accept(row.location().prefix(row.named(message)));
    comment("Note: " + message);
  }

  /** Writes a rule under the row's id, with a number if that name is taken. */
  void rule(Row row, String suffix, String keys) {
    String wanted = row.id() + suffix;
    String name = wanted;
    for (int copy = 2; !names.add(name); copy++) {
      name = wanted + " (" + copy + ")";
    }
    if (!name.equals(wanted)) {
      warn(
          row, "an earlier row has this id, so the rule is named " + Suggestions.quote(name) + ".");
    }
    line("- {name: " + YamlText.scalar(name) + ", " + keys + "}");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
