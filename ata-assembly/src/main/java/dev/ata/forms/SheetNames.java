package dev.ata.forms;

import dev.ata.bank.text.CellEscapes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Gives each form a sheet name that spreadsheets accept. */
final class SheetNames {
  private static final int LONGEST = 31;
  private static final String FORBIDDEN = "/\\?*[]:";

  /** Excel keeps this name for itself. */
  private static final String RESERVED = "History";

  private SheetNames() {}

  /** A form whose own name will do keeps it, whatever the other forms are called. */
  static List<String> of(List<String> forms) {
    Set<String> taken = new HashSet<>(List.of(key(FormsFile.SUMMARY_SHEET), key(RESERVED)));
    List<String> names = new ArrayList<>(forms);
    List<Integer> renamed = new ArrayList<>();
    for (int form = 0; form < forms.size(); form++) {
      String name = forms.get(form);
      if (!legal(name, "").equals(name) || !taken.add(key(name))) {
        renamed.add(form);
      }
    }
    for (int form : renamed) {
      String name = legal(forms.get(form), "");
      // The form's own number is nearly always free, however many names start alike.
      for (int number = form + 1; !taken.add(key(name)); number++) {
        name = legal(forms.get(form), " (" + number + ")");
      }
      names.set(form, name);
    }
    return List.copyOf(names);
  }

  /** Returns what two names share if a spreadsheet takes them for the same. */
  static String key(String name) {
    return name.strip().toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  private static String legal(String form, String suffix) {
    var name = new StringBuilder();
    for (int at = 0; at < form.length(); at = form.offsetByCodePoints(at, 1)) {
      int character = form.codePointAt(at);
      if (name.length() + Character.charCount(character) + suffix.length() > LONGEST) {
        break;
      }
      // Some programs read _x0041_ in a name as a letter, and others do not.
      name.appendCodePoint(
          isForbidden(character) || CellEscapes.startsAt(form, at) ? '-' : character);
    }
    String text = name.toString().strip();
    text = text.startsWith("'") ? "-" + text.substring(1) : text;
    text = text.endsWith("'") ? text.substring(0, text.length() - 1) + "-" : text;
    return (text.isEmpty() ? "-" : text) + suffix;
  }

  private static boolean isForbidden(int character) {
    return FORBIDDEN.indexOf(character) >= 0
        || Character.isISOControl(character)
        || Character.getType(character) == Character.SURROGATE
        || character == 0xFFFE
        || character == 0xFFFF;
  }
}
