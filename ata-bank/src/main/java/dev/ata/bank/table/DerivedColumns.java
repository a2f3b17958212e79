package dev.ata.bank.table;

import dev.ata.input.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes columns of cells that were worked out from the lines of a file. */
public final class DerivedColumns {
  private DerivedColumns() {}

  /** Returns a column whose numbers have decimal points, with the line behind each cell. */
  public static Column of(String name, Location header, List<String> cells, int[] lines) {
    var builder = new ColumnBuilder();
    for (int row = 0; row < cells.size(); row++) {
      String cell = Spaces.trim(cells.get(row));
      builder.set(row, cell.toCharArray(), 0, cell.length());
    }
    var dictionary = new Dictionary(builder.texts(), DecimalMarks.NO_EVIDENCE);
    return new Column(name, header, dictionary, builder.codes(cells.size()), lines.clone());
  }

  /** Returns a column under another name, with the same cells and places. */
  public static Column renamed(Column column, String name) {
    List<String> cells = new ArrayList<>();
    int[] lines = new int[column.rowCount()];
    for (int row = 0; row < lines.length; row++) {
      cells.add(column.text(row));
      lines[row] = column.location(row).line();
    }
    return of(name, column.headerLocation(), cells, lines);
  }

  /**
   * Returns a computed column at the locations of another.
   *
   * @param numbers each row's number as text; empty where it is undefined
   * @param causes why a row is undefined, by row
   */
  public static Column computed(
      String name, Column places, List<String> numbers, Map<Integer, Undefined> causes) {
    Column defined = Column.of(name, numbers);
    List<String> texts = new ArrayList<>(Collections.nCopies(defined.codeCount(), ""));
    List<@Nullable Undefined> undefined = new ArrayList<>();
    while (undefined.size() < texts.size()) {
      undefined.add(null);
    }
    Map<Undefined, Integer> codeOfCause = new HashMap<>();
    int[] codes = new int[numbers.size()];
    for (int row = 0; row < codes.length; row++) {
      Undefined cause = causes.get(row);
      if (cause == null) {
        codes[row] = defined.code(row);
        texts.set(codes[row], defined.text(row));
      } else {
        codes[row] = codeOfCause.computeIfAbsent(cause, unused -> texts.size());
        if (codes[row] == texts.size()) {
          texts.add("");
          undefined.add(cause);
        }
      }
    }
    var dictionary =
        new Dictionary(
            texts.toArray(new String[0]), DecimalMarks.NO_EVIDENCE, List.of(), undefined);
    return places.withCells(name, dictionary, codes);
  }

  /**
   * Returns a list column at the locations of another. Its values may be any text but the empty
   * one.
   */
  public static Column ofLists(String name, Column places, List<List<String>> cells) {
    Map<List<String>, Integer> codeOfList = new LinkedHashMap<>();
    codeOfList.put(List.of(), 0);
    int[] codes = new int[cells.size()];
    for (int row = 0; row < codes.length; row++) {
      codes[row] =
          codeOfList.computeIfAbsent(List.copyOf(cells.get(row)), unused -> codeOfList.size());
    }
    List<List<String>> lists = List.copyOf(codeOfList.keySet());
    String[] texts = lists.stream().map(values -> String.join(";", values)).toArray(String[]::new);
    return places
        .withCells(name, new Dictionary(texts, DecimalMarks.NO_EVIDENCE, lists, List.of()), codes)
        .asLists();
  }
}
