package dev.ata.model.file;

import dev.ata.model.LinearProgram;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Gives names distinct labels that mean nothing else to any reader of either format. */
final class Labels {
  /** No label made from a name has this character, unless its index follows. */
  static final String RESERVED = "ata#";

  private static final int LONGEST = 64;
  private static final Set<String> KEYWORDS =
      Set.of(
          ("min minimize minimise minimum max maximize maximise maximum subject such st s.t. st. to that"
                  + " bound bounds free gen general generals int integer integers bin binary binaries semi semis"
                  + " sos sos1 sos2 end lazy user pwlobj genconstraints name rows columns rhs ranges rng bnd"
                  + " endata marker objsense objname indicators quadobj qmatrix qsection qcmatrix csection")
              .split(" "));

  private final Set<String> used = new HashSet<>();

  static List<String> ofVariables(LinearProgram program, boolean anonymous) {
    var labels = new Labels();
    String[] all = new String[program.variableCount()];
    for (int index = 0; index < all.length; index++) {
      all[index] = anonymous ? "x" + (index + 1) : labels.of(program.variableName(index), index);
    }
    return List.of(all);
  }

  String of(String name, int index) {
    var text = new StringBuilder();
    for (int at = 0; at < Math.min(name.length(), LONGEST); at++) {
      char character = name.charAt(at);
      text.append(
          switch (character) {
            case '[', '(' -> '(';
            case ']', ')' -> ')';
            case ',', '.' -> character;
            default -> isLetter(character) || Numerals.isDigit(character) ? character : '_';
          });
    }
    String label = text.toString();
    if (isMistakable(label.toLowerCase(Locale.ROOT))) {
      label = "_" + label;
    }
    return used.add(label) ? label : label + "#" + (index + 1);
  }

  private static boolean isMistakable(String label) {
    if (label.isEmpty() || !(isLetter(label.charAt(0)) || label.charAt(0) == '_')) {
      return true;
    }
    boolean exponent =
        label.charAt(0) == 'e' && (label.length() == 1 || Numerals.isDigit(label.charAt(1)));
    return exponent
        || label.startsWith("inf")
        || label.startsWith("nan")
        || KEYWORDS.contains(label);
  }

  private static boolean isLetter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
  }
}
