package dev.ata.backend.gurobi;

import com.gurobi.gurobi.GRB;
import java.math.BigDecimal;
import java.util.Locale;

/**
 * A value for one of Gurobi's parameters.
 *
 * @param name as Gurobi's Java API spells it
 * @param value an {@link Integer}, a {@link Double} or a {@link String}, as the parameter's type is
 */
record Setting(String name, Object value) {
  /**
   * Reads a native option, the same in every locale.
   *
   * @throws IllegalArgumentException with a sentence that does not repeat the value, which may be
   *     secret
   */
  static Setting parse(String option, String text) {
    String key = NativeOptions.key(option);
    for (GRB.IntParam parameter : GRB.IntParam.values()) {
      if (NativeOptions.key(parameter.name()).equals(key)) {
        return new Setting(parameter.name(), whole(text, "It takes a whole number."));
      }
    }
    for (GRB.DoubleParam parameter : GRB.DoubleParam.values()) {
      if (NativeOptions.key(parameter.name()).equals(key)) {
        return new Setting(parameter.name(), number(text));
      }
    }
    for (GRB.StringParam parameter : GRB.StringParam.values()) {
      if (NativeOptions.key(parameter.name()).equals(key)) {
        return new Setting(parameter.name(), text);
      }
    }
    // Gurobi has parameters that its Java API does not list. Every locale reads digits alike.
    return new Setting(option, Integer.toString(whole(text, "Gurobi lists no such parameter.")));
  }

  private static int whole(String text, String complaint) {
    try {
      return new BigDecimal(text.strip()).intValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException(complaint);
    }
  }

  private static double number(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.matches("[+-]?\\.?inf(inity)?")) {
      return word.startsWith("-") ? -Session.INFINITY : Session.INFINITY;
    }
    try {
      return new BigDecimal(word).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("It takes a number, such as 0.25.");
    }
  }

  /** Leaves out the value, which may be secret. */
  @Override
  public String toString() {
    return name;
  }
}
