package dev.ata.forms;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.Table;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.spec.Spec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Forms as a table with one row for each item on each form.
 *
 * @param forms each in the order of its positions or else of its rows
 * @param hasPositions whether the file says in which order the items are presented
 */
public record FormsFile(Forms forms, boolean hasPositions) {
  /** The sheet that holds no form in a workbook with a sheet for each form. */
  public static final String SUMMARY_SHEET = "Summary";

  static final String FORM = "form";
  static final String POSITION = "position";
  static final String ITEM = "item";

  /**
   * Reads forms made anywhere. Rows may come in any order. The items are in the column {@code item}
   * or in one named like the bank's ids. {@code position} is optional, and so is {@code form} if
   * the problem has one form. Other columns are ignored. A workbook may instead have a sheet for
   * each form, named as {@link #sheetNames} says.
   *
   * <p>Nothing is mended: a form without rows is empty, and an item listed twice is there twice.
   * Each gets a warning, and fails verification.
   *
   * @throws InputException if a column is missing, or a row's form, position or item makes no sense
   */
  public static FormsFile read(InputFile file, Problem problem, Consumer<String> warnings) {
    return read(file, problem, null, ItemIds.strict(problem.bank(), warnings), warnings);
  }

  /** As {@link #read}, but a table with a column {@code form} has as many forms as that names. */
  public static FormsFile readAnyCount(
      InputFile file, Spec spec, Problem problem, Consumer<String> warnings) {
    return read(file, problem, spec, ItemIds.strict(problem.bank(), warnings), warnings);
  }

  /**
   * Reads forms as {@link #read} does, but allows ids that the bank no longer has. One warning
   * counts and names them.
   *
   * @throws InputException also if the bank has none of the ids
   */
  public static EarlierForms readEarlier(
      InputFile file, Problem problem, Consumer<String> warnings) {
    ItemIds known = ItemIds.lenient(problem.bank(), warnings);
    FormsFile read = read(file, problem, null, known, warnings);
    known.reportDeparted(file.location(0), "");
    int[][] items = new int[problem.formCount()][];
    List<List<String>> ids = new ArrayList<>();
    for (int form = 0; form < items.length; form++) {
      int[] listed = read.forms().items(form);
      ids.add(Arrays.stream(listed).mapToObj(known::id).toList());
      items[form] = Arrays.stream(listed).map(item -> Math.max(item, -1)).toArray();
    }
    return new EarlierForms(items, List.copyOf(ids), read.hasPositions());
  }

  private static FormsFile read(
      InputFile file,
      Problem problem,
      @Nullable Spec resizable,
      ItemIds ids,
      Consumer<String> warnings) {
    if (file.isZip()) {
      Optional<FormsFile> sheets = new FormSheetsReader(file, problem, ids, warnings).read();
      if (sheets.isPresent()) {
        return sheets.get();
      }
    }
    Table table = TableReader.read(file, FORM, warnings);
    FormLabels labels =
        resizable == null
            ? new FormLabels(problem.formNames())
            : FormLabels.counted(table, resizable);
    return new FormsReader(file, table, labels, ids, warnings).read();
  }

  /**
   * Writes {@code form,position,item} and the bank's other columns as UTF-8 CSV, with a byte-order
   * mark only if the text is not all ASCII. Text that a spreadsheet would run as a formula gets an
   * apostrophe in front, which {@link #read} removes. More than {@link Spec#MAX_FORMS} forms come
   * without the bank's columns. The stream is flushed and left open.
   */
  public static void write(Problem problem, Forms forms, OutputStream stream) throws IOException {
    FormsWriter.write(problem, forms, stream);
  }

  /**
   * Returns the name of each form's sheet in a workbook: the form's own name, unless that is too
   * long, has a forbidden character, or is taken.
   */
  public static List<String> sheetNames(Problem problem) {
    return SheetNames.of(problem.formNames());
  }

  /** Returns the header of a form's sheet: that of {@link #write} without {@code form}. */
  public static List<String> sheetHeader(Bank bank) {
    List<String> header = FormsWriter.header(FormsWriter.otherColumns(bank));
    return List.copyOf(header.subList(1, header.size()));
  }
}
