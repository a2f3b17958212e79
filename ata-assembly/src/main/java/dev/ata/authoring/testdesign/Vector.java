package dev.ata.authoring.testdesign;

import dev.ata.bank.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * R's values of one type: a constant, a list, or one for each row of a file.
 *
 * @param cells a {@code Boolean}, {@code Double} or {@code String} each, or null for {@code NA}
 */
record Vector(Type type, List<@Nullable Object> cells, boolean perRow) {
  /** In the order in which R widens one type to the next. */
  enum Type {
    LOGICAL,
    NUMBER,
    TEXT,
    /** Text that is all numbers, and is matched by value. */
    NUMERIC_ID;

    Type widest(Type other) {
      return compareTo(other) < 0 ? other : this;
    }

    boolean isText() {
      return compareTo(TEXT) >= 0;
    }
  }

  static Vector constant(Type type, @Nullable Object value) {
    return of(type, 1, false, unused -> value);
  }

  static Vector of(Type type, int size, boolean perRow, IntFunction<@Nullable Object> cell) {
    List<@Nullable Object> cells = new ArrayList<>(size);
    for (int index = 0; index < size; index++) {
      cells.add(cell.apply(index));
    }
    return new Vector(type, cells, perRow);
  }

  int size() {
    return cells.size();
  }

  /** A constant has its value in every row. */
  @Nullable Object get(int row) {
    return cells.get(size() == 1 ? 0 : row);
  }

  /** The cell of a vector of numbers or truth values; NaN if it is missing. */
  double number(int row) {
    Object cell = get(row);
    if (cell instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return cell instanceof Double number ? number : Double.NaN;
  }

  boolean isMissing(int row) {
    return type.isText() ? get(row) == null : Double.isNaN(number(row));
  }

  BitSet rowsThatAre(@Nullable Object value) {
    var rows = new BitSet();
    for (int row = 0; row < size(); row++) {
      rows.set(row, Objects.equals(get(row), value));
    }
    return rows;
  }

  /** Converts to a type that is at least as wide. */
  Vector as(Type wider) {
    return wider == type ? this : of(wider, size(), perRow, row -> convert(row, wider));
  }

  private @Nullable Object convert(int row, Type wider) {
    Object cell = get(row);
    if (cell == null) {
      return null;
    }
    if (wider == Type.NUMBER) {
      return number(row);
    }
    if (cell instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    double number = cell instanceof String text ? Numbers.parse(text) : number(row);
    if (cell instanceof String && !Double.isFinite(number)) {
      return cell;
    }
    return wider == Type.TEXT ? spellAsR(number) : spell(number);
  }

  /** The number in full, without an exponent. */
  static String spell(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "NaN" : number > 0 ? "Inf" : "-Inf";
    }
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** R keeps 15 digits, and writes an exponent when that is shorter. */
  private static String spellAsR(double number) {
    if (!Double.isFinite(number)) {
      return spell(number);
    }
    BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(15)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    String scientific =
        rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
            + String.format(Locale.ROOT, "e%+03d", exponent);
    String plain = rounded.toPlainString();
    return plain.length() <= scientific.length() ? plain : scientific;
  }
}
