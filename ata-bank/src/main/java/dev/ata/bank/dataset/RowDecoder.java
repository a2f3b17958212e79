package dev.ata.bank.dataset;

import dev.ata.bank.text.InputFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns the bytes of an observation into cells. */
final class RowDecoder {
  /** How numbers are stored. One of fewer than 8 bytes lacks the end of its fraction. */
  enum Floats {
    IEEE_BIG_ENDIAN,
    IEEE_LITTLE_ENDIAN,
    IBM
  }

  private final List<Variable> variables = new ArrayList<>();
  private final Floats floats;
  private final SasText text;
  private long usedBytes;

  RowDecoder(Floats floats, SasText text) {
    this.floats = floats;
    this.text = text;
  }

  /** Adds a variable of type 1 (number) or 2 (text). Its name is where damage is reported. */
  void add(Bytes name, int type, String format, long offset, long width) {
    name.require(type == 1 || type == 2, "a variable is neither number nor text");
    name.require(
        type == 1 ? width >= 2 && width <= 8 : width >= 0 && width <= Short.MAX_VALUE,
        "a variable has an impossible length");
    name.require(offset >= 0 && offset < InputFile.MAX_BYTES, "a variable lies outside the row");
    Variable.Kind kind = type == 1 ? Variable.kindOf(format) : Variable.Kind.TEXT;
    variables.add(new Variable(text.name(name), kind, (int) offset, (int) width));
    usedBytes += width;
  }

  long usedBytes() {
    return usedBytes;
  }

  /** Checks that the variables lie side by side within a row of this length. */
  void requireFit(Bytes place, long rowLength) {
    place.require(usedBytes > 0, "it has no variables");
    List<Variable> ordered = new ArrayList<>(variables);
    ordered.removeIf(variable -> variable.width() == 0);
    ordered.sort(Comparator.comparingInt(Variable::offset));
    int end = 0;
    for (Variable variable : ordered) {
      place.require(variable.offset() >= end, "two variables overlap");
      end = variable.offset() + variable.width();
    }
    place.require(
        end <= rowLength && variables.size() <= rowLength + 1, "the variables do not fit in a row");
  }

  List<String> names() {
    return variables.stream().map(Variable::name).toList();
  }

  String[] cells(byte[] row, int observation) {
    String[] cells = new String[variables.size()];
    for (int i = 0; i < cells.length; i++) {
      Variable variable = variables.get(i);
      if (variable.kind() != Variable.Kind.TEXT) {
        cells[i] = variable.text(number(row, variable.offset(), variable.width()));
      } else {
        cells[i] =
            variable.width() == 0
                ? ""
                : text.decode(row, variable.offset(), variable.width(), observation);
      }
    }
    return cells;
  }

  /** Returns NaN for every kind of missing value. */
  private double number(byte[] row, int offset, int width) {
    long bits = 0;
    for (int i = 0; i < width; i++) {
      int at = floats == Floats.IEEE_LITTLE_ENDIAN ? width - 1 - i : i;
      bits |= (row[offset + at] & 0xFFL) << (56 - 8 * i);
    }
    if (floats != Floats.IBM) {
      return Double.longBitsToDouble(bits);
    }
    int first = (int) (bits >>> 56);
    long fraction = bits & 0x00FF_FFFF_FFFF_FFFFL;
    if (fraction == 0 && (first == '.' || first == '_' || (first >= 'A' && first <= 'Z'))) {
      return Double.NaN;
    }
    double size = Math.scalb((double) fraction, 4 * ((first & 0x7F) - 64) - 56);
    return bits < 0 ? -size : size;
  }
}
