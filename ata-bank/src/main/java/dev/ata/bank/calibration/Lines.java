package dev.ata.bank.calibration;

import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks through the lines of a text file, and words the faults that are found in them. */
final class Lines {
  static final String WRITE_AGAIN = "Use the file as the program wrote it.";

  private static final int MAX_LENGTH = 100_000;
  private static final int NUMBER_WIDTH = 10;

  private final String name;

  /** The place of each line in a workbook or dataset; empty for a text file. */
  private final int[] places;

  private final String text;
  private int position;
  private int number;
  private String line = "";

  Lines(InputFile file, Consumer<String> warnings) {
    this(file.name(), file.text(warnings), new int[0]);
  }

  private Lines(String name, String text, int[] places) {
    this.name = name;
    this.text = text;
    this.places = places;
  }

  /** Returns the lines of a text file, or the rows of a workbook or dataset as lines. */
  static Lines ofTextOrTable(InputFile file, @Nullable String header, Consumer<String> warnings) {
    return ParameterTable.isBinary(file)
        ? of(file.name(), TableReader.read(file, header, warnings))
        : new Lines(file, warnings);
  }

  /** Returns a table's header and rows as lines with tabs. */
  static Lines of(String name, Table table) {
    var text = new StringBuilder();
    int[] places = new int[table.rowCount() + 1];
    for (int row = -1; row < table.rowCount(); row++) {
      for (Column column : table.columns()) {
        String cell = row < 0 ? column.name() : column.text(row);
        text.append('"')
            .append(cell.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' '))
            .append("\"\t");
      }
      text.append('\n');
      places[row + 1] =
          (row < 0 ? table.columns().get(0).headerLocation() : table.location(row)).line();
    }
    return new Lines(name, text.toString(), places);
  }

  /** Moves to the next line, and returns whether there is one. */
  boolean advance() {
    if (position >= text.length()) {
      return false;
    }
    number++;
    int end = position;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      if (++end - position > MAX_LENGTH) {
        throw fault("this line is longer than any that a calibration program writes.");
      }
    }
    line = text.substring(position, end).replace('\u00A0', ' ');
    position = end + (text.startsWith("\r\n", end) ? 2 : 1);
    return true;
  }

  /** Moves on to a line by its number, and returns whether the file has it. */
  boolean advanceTo(int target) {
    while (number < target) {
      if (!advance()) {
        return false;
      }
    }
    return true;
  }

  /** Moves to the next line that is not blank, and returns whether there is one. */
  boolean advanceToText() {
    while (advance()) {
      if (!line.isBlank()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line that is not blank, which the format requires. */
  void require(String expected) {
    if (!advanceToText()) {
      throw cut(expected);
    }
  }

  String line() {
    return line;
  }

  int number() {
    return number > 0 && number <= places.length ? places[number - 1] : number;
  }

  Location location() {
    return new Location(name, number());
  }

  /** Returns whether the file stops within this line, without a line end. */
  boolean isUnfinished() {
    return position > text.length();
  }

  /** Returns the trimmed text in fixed columns, counted from 0, as far as the line reaches. */
  String columns(int start, int end) {
    return line.substring(Math.min(start, line.length()), Math.min(end, line.length())).strip();
  }

  /** Returns the number in ten fixed columns, or NaN for the stars that mark an overflow. */
  double fixedNumber(int start, String what) {
    int end = start + NUMBER_WIDTH;
    String field = columns(start, end);
    double value = Numbers.parse(field);
    boolean aligned = line.length() >= end && line.charAt(end - 1) != ' ';
    if (aligned && ((!Double.isNaN(value) && field.contains(".")) || field.matches("\\*+|NaN"))) {
      return value;
    }
    throw fault(
        "columns "
            + (start + 1)
            + " to "
            + end
            + " should hold "
            + what
            + ", but "
            + (line.length() < end
                ? "the line ends too soon."
                : "hold " + Suggestions.quote(line.substring(start, end)) + "."));
  }

  /** Returns a field as a whole number. */
  int whole(String field, String what) {
    double value = Numbers.parse(field);
    if (value != (int) value) {
      throw fault(what + " should be a whole number, but is " + Suggestions.quote(field) + ".");
    }
    return (int) value;
  }

  /** Returns a field as an item's number of categories. */
  int categories(String field) {
    int categories = whole(field, "the number of categories");
    if (categories < 2 || categories > ItemCollector.MAX_CATEGORIES) {
      throw fault(
          "an item must have 2 to "
              + ItemCollector.MAX_CATEGORIES
              + " categories, but this one has "
              + categories
              + ".");
    }
    return categories;
  }

  /** Returns the error for a damaged line. */
  InputException fault(String cause) {
    return refusal(cause + " " + WRITE_AGAIN);
  }

  /** Returns an error at this line, whose message has its own fix. */
  InputException refusal(String message) {
    return new InputException(location(), message);
  }

  /** Returns the error for a file that ends too soon. */
  InputException cut(String expected) {
    return refusal(
        "the file ends before "
            + expected
            + ", so it seems to be cut short. Copy the whole file again.");
  }
}
