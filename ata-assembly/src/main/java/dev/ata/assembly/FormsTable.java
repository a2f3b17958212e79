package dev.ata.assembly;

import dev.ata.forms.FormsFile;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Forms in the layouts that {@link Assembly#check(java.nio.file.Path)} reads back. Immutable. */
public final class FormsTable {
  /** The sheet that holds no form, in a workbook with a sheet for each form. */
  public static final String SUMMARY_SHEET = FormsFile.SUMMARY_SHEET;

  private final Problem problem;
  private final Forms forms;

  FormsTable(Problem problem, Forms forms) {
    this.problem = problem;
    this.forms = forms;
  }

  /**
   * Writes them as {@code forms.csv} has them, valid or not. The stream is flushed and left open.
   */
  public void writeCsv(OutputStream stream) throws IOException {
    FormsFile.write(problem, forms, stream);
  }

  /** The name of each form's sheet: its own, unless a spreadsheet would refuse that. */
  public List<String> sheetNames() {
    return FormsFile.sheetNames(problem);
  }

  /** The headings of a form's sheet: the position, the item, and the bank's other columns. */
  public List<String> sheetHeader() {
    return FormsFile.sheetHeader(problem.bank());
  }

  /** A new array of the items of the form at this place, in order, as indices into the bank. */
  public int[] items(int form) {
    return forms.items(form);
  }
}
