package dev.ata.spec.yaml;

import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import java.util.Locale;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;

/** Adds the line and the likely fix to the complaints of the YAML parser. */
final class SyntaxErrors {
  private static final String QUOTE =
      "Put the whole value in single quotes, as in count: 'TOPIC in [\"a\", \"b\"]'.";

  private SyntaxErrors() {}

  static InputException explain(InputFile file, String text, MarkedYamlEngineException error) {
    String problem = String.valueOf(error.getProblem());
    String context = String.valueOf(error.getContext());
    int line = line(error.getProblemMark());
    int opened = line(error.getContextMark());
    String source = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    String fix;
    if (problem.contains("TAB")) {
      fix = "Indent with spaces, not tabs.";
    } else if (text.contains(":\u00A0") || source.startsWith("\u00A0")) {
      line =
          source.contains("\u00A0")
              ? line
              : (int) text.substring(0, text.indexOf(":\u00A0") + 1).lines().count();
      fix = "It has a no-break space, as text pasted from a web page may. Type a plain space.";
    } else if (context.contains("quoted scalar")) {
      line = opened;
      fix = "Close the quote. For a path with backslashes, use single quotes.";
    } else if (context.contains("simple key")) {
      line = opened;
      fix = "Write \"key: value\", with a space after the colon.";
    } else if (problem.contains("cannot start any token")
        || (problem.endsWith("got [") && source.contains(" in"))) {
      fix = QUOTE;
    } else if (context.contains("flow") && opened > 0) {
      line = opened;
      fix =
          "Close the bracket that opens on this line, with a comma between its entries."
              + " A value that holds , [ ] { } or \": \" goes in single quotes.";
    } else {
      fix =
          "Indent the line like the others of its block, and put a space after each key's colon."
              + " A value that starts with a quote or holds \": \" goes in single quotes.";
    }
    // The parser's exception quotes the line, which may hold a secret, so it is not the cause.
    return new InputException(
        file.location(line), "this is not valid YAML (" + problem + "). " + fix);
  }

  static InputException explain(InputFile file, String text, ReaderException error) {
    int position = Math.max(0, text.indexOf(error.getCodePoint()));
    return new InputException(
        file.location((int) text.substring(0, position + 1).lines().count()),
        String.format(
            Locale.ROOT,
            "YAML does not allow the character U+%04X. Remove it, or save the file as plain text.",
            error.getCodePoint()),
        error);
  }

  private static int line(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getLine() + 1 : 0;
  }
}
