package dev.ata.bank.table;

import dev.ata.bank.BankColumn;
import dev.ata.bank.text.Accents;
import dev.ata.bank.text.Numbers;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link Table}. Immutable. Every cell is text, which may also read as a number.
 * Each distinct text is stored and parsed once.
 */
public final class Column implements BankColumn {
  static final String UNNAMED = "column ";

  private enum Kind {
    PLAIN,
    IDENTIFIERS,
    LISTS
  }

  private final String name;
  private final Location header;
  private final Dictionary dictionary;
  private final int[] codes;
  private final int[] lines;
  private final Kind kind;

  Column(String name, Location header, Dictionary dictionary, int[] codes, int[] lines) {
    this(name, header, dictionary, codes, lines, Kind.PLAIN);
  }

  private Column(
      String name, Location header, Dictionary dictionary, int[] codes, int[] lines, Kind kind) {
    this.name = name;
    this.header = header;
    this.dictionary = dictionary;
    this.codes = codes;
    this.lines = lines;
    this.kind = kind;
  }

  /** Returns a column that comes from no file. */
  public static Column of(String name, List<String> cells) {
    return of(name, cells, Location.NONE, new int[cells.size()]);
  }

  /** Returns a column of cells that stood on these lines of a file. */
  public static Column of(String name, List<String> cells, Location file, int[] lines) {
    var builder = new ColumnBuilder();
    for (int row = 0; row < cells.size(); row++) {
      String cell = Spaces.trim(cells.get(row));
      builder.set(row, cell.toCharArray(), 0, cell.length());
    }
    var dictionary = new Dictionary(builder.texts(), DecimalMarks.NO_EVIDENCE);
    return new Column(name, file, dictionary, builder.codes(cells.size()), lines.clone());
  }

  /** Returns the header, trimmed. */
  @Override
  public String name() {
    return name;
  }

  /** Returns whether the header was blank, so that the name is made up, as in {@code column 1}. */
  public boolean isUnnamed() {
    return name.startsWith(UNNAMED)
        && !Double.isNaN(Numbers.parse(name.substring(UNNAMED.length())));
  }

  /** Returns the number of cells. */
  @Override
  public int rowCount() {
    return codes.length;
  }

  /** Returns a cell as it was written, trimmed. */
  @Override
  public String text(int row) {
    return dictionary.text(codes[row]);
  }

  /**
   * Returns whether a cell is blank or holds a mark for a missing value: {@code NA}, {@code N/A},
   * {@code #N/A}, {@code <NA>}, {@code NaN}, {@code NULL} or SAS's {@code .}.
   */
  @Override
  public boolean isMissing(int row) {
    return dictionary.isMissing(codes[row])
        || (kind == Kind.LISTS && isSeparator(text(row).charAt(0)) && values(row).isEmpty());
  }

  /** Returns a cell as a number, or NaN if it is missing or is not one number. */
  @Override
  public double number(int row) {
    return kind == Kind.LISTS && text(row).indexOf(',') >= 0
        ? Double.NaN
        : dictionary.number(codes[row]);
  }

  /** Returns whether a cell looks like a number whose comma or point could mean two things. */
  public boolean isAmbiguousNumber(int row) {
    return kind != Kind.LISTS && Double.isNaN(number(row)) && DecimalMarks.couldBeNumber(text(row));
  }

  /** Returns whether some cell is a number and all others are numbers or missing. */
  @Override
  public boolean isNumeric() {
    boolean any = false;
    for (int row = 0; row < codes.length; row++) {
      if (!Double.isNaN(number(row))) {
        any = true;
      } else if (!isMissing(row)) {
        return false;
      }
    }
    return any;
  }

  /** Returns whether a cell may hold several values. */
  @Override
  public boolean isList() {
    return kind == Kind.LISTS;
  }

  /** Returns whether the cells are ids, so that {@code 007} and {@code 7} differ. */
  @Override
  public boolean isIdentifier() {
    return kind == Kind.IDENTIFIERS;
  }

  /**
   * Returns a cell's values: none if it is missing, else in a list column the parts between {@code
   * ,}, {@code ;} and {@code |}, else its text.
   */
  public List<String> values(int row) {
    if (dictionary.isMissing(codes[row])) {
      return List.of();
    }
    String text = text(row);
    if (kind != Kind.LISTS) {
      return List.of(text);
    }
    List<String> given = dictionary.list(codes[row]);
    if (given != null) {
      return given;
    }
    List<String> values = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || isSeparator(text.charAt(end))) {
        String value = Spaces.trim(text.substring(start, end));
        if (!Dictionary.marksMissing(value)) {
          values.add(value);
        }
        start = end + 1;
      }
    }
    return List.copyOf(values);
  }

  /**
   * Returns the rows that have each value, in natural order ({@code T2} before {@code T10}),
   * without missing cells. In a list column a row is under each of its values. Unless the cells are
   * ids, spellings of one whole number, such as {@code 1} and {@code 1.0}, are one value under the
   * shortest spelling. {@code 1.1} and {@code 1.10} stay apart, as they do in a content outline.
   */
  public Map<String, BitSet> partition() {
    Map<String, BitSet> partition = new LinkedHashMap<>();
    for (Map.Entry<String, int[]> value : rowsByValue().entrySet()) {
      var rows = new BitSet();
      for (int row : value.getValue()) {
        rows.set(row);
      }
      partition.put(value.getKey(), rows);
    }
    return Collections.unmodifiableMap(partition);
  }

  /** As {@link #partition}, in ascending arrays, whose size does not grow with the values. */
  public Map<String, int[]> rowsByValue() {
    return Partition.of(this);
  }

  /**
   * Returns the rows that pass a test. The test must depend on the cell alone: it sees only the
   * first row of each distinct text.
   */
  public BitSet rowsWhere(IntPredicate test) {
    boolean[] tested = new boolean[dictionary.size()];
    boolean[] passed = new boolean[dictionary.size()];
    var rows = new BitSet(codes.length);
    for (int row = 0; row < codes.length; row++) {
      int code = codes[row];
      if (!tested[code]) {
        tested[code] = true;
        passed[code] = test.test(row);
      }
      if (passed[code]) {
        rows.set(row);
      }
    }
    return rows;
  }

  /** Returns whether two cells are both missing, the same text, or (ids apart) the same number. */
  public boolean agrees(int row, Column other, int otherRow) {
    return text(row).equals(other.text(otherRow))
        || (isMissing(row) && other.isMissing(otherRow))
        || (!isIdentifier() && !other.isIdentifier() && number(row) == other.number(otherRow));
  }

  /** Returns a cell as a message shows it: {@code blank}, or its text in quotes. */
  public String describe(int row) {
    String text = text(row);
    if (text.isEmpty()) {
      Undefined undefined = undefined(row);
      return undefined == null ? "blank" : "undefined (" + undefined.cause() + ")";
    }
    if (!isAmbiguousNumber(row)) {
      return Suggestions.quote(text);
    }
    return Suggestions.quote(text)
        + (text.indexOf(',') >= 0
            ? " (the comma could mark decimals, thousands or a list)"
            : " (the point could mark thousands, as the file has decimal commas)");
  }

  /** Returns where a cell was read, in its own file even after a join. */
  @Override
  public Location location(int row) {
    return new Location(header.file(), lines[row]);
  }

  /** Returns why a computed cell is missing, and null for any other cell. */
  public @Nullable Undefined undefined(int row) {
    return dictionary.undefined(codes[row]);
  }

  /** Returns whether a cell is missing, and not through a fault in computing it. */
  public boolean isLeftOut(int row) {
    Undefined undefined = undefined(row);
    return undefined == null ? isMissing(row) : !undefined.isFault();
  }

  /** Returns where the header was read. */
  public Location headerLocation() {
    return header;
  }

  /** Returns this column under another name. */
  public Column named(String other) {
    return new Column(other, header, dictionary, codes, lines, kind);
  }

  /** Returns a column that numbers this one's rows from 1, and has their locations. */
  public Column rowNumbers(String heading) {
    List<String> numbers = new ArrayList<>(codes.length);
    for (int row = 1; row <= codes.length; row++) {
      numbers.add(Integer.toString(row));
    }
    Column cells = of(heading, numbers);
    return new Column(heading, header, cells.dictionary, cells.codes, lines);
  }

  /** Returns this column with its cells taken as lists. */
  public Column asLists() {
    return new Column(name, header, dictionary, codes, lines, Kind.LISTS);
  }

  /** Returns this column with its cells taken as ids. */
  public Column asIdentifiers() {
    return new Column(name, header, dictionary, codes, lines, Kind.IDENTIFIERS);
  }

  /** Returns this column with a value in place of every missing cell. */
  public Column filledWith(String value) {
    int[] filled = codes.clone();
    for (int row = 0; row < filled.length; row++) {
      if (isMissing(row)) {
        filled[row] = dictionary.size();
      }
    }
    return new Column(
        name, header, dictionary.plus(Accents.compose(Spaces.trim(value))), filled, lines, kind);
  }

  /** Returns a column of the given rows in the given order. Row -1 gives a blank cell. */
  public Column pick(int[] rows) {
    int[] pickedCodes = new int[rows.length];
    int[] pickedLines = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] >= 0) {
        pickedCodes[i] = codes[rows[i]];
        pickedLines[i] = lines[rows[i]];
      }
    }
    return new Column(name, header, dictionary, pickedCodes, pickedLines, kind);
  }

  /** Returns the order of {@link #partition}: numbers by size, then text with digits by size. */
  public static int compareNaturally(String first, String second) {
    return NaturalOrder.INSTANCE.compare(first, second);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Returns a plain column of other cells, at this one's locations. */
  Column withCells(String heading, Dictionary cells, int[] cellCodes) {
    return new Column(heading, header, cells, cellCodes, lines);
  }

  int code(int row) {
    return codes[row];
  }

  int codeCount() {
    return dictionary.size();
  }

  private static boolean isSeparator(char c) {
    return c == ',' || c == ';' || c == '|';
  }
}
