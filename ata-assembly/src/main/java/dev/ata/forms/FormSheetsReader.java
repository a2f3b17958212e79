package dev.ata.forms;

import dev.ata.bank.table.Sheets;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a workbook that has a sheet for each form, such as {@code forms.xlsx}. */
final class FormSheetsReader {
  private final InputFile file;
  private final Problem problem;
  private final ItemIds ids;
  private final Consumer<String> warnings;
  private final Sheets sheets;
  private final List<String> expectedNames;
  private final Map<Integer, String> sheetOfForm = new LinkedHashMap<>();
  private final List<String> otherSheets = new ArrayList<>();

  FormSheetsReader(InputFile file, Problem problem, ItemIds ids, Consumer<String> warnings) {
    this.ids = ids;
    this.file = file;
    this.problem = problem;
    this.warnings = warnings;
    this.sheets = Sheets.open(file);
    this.expectedNames = FormsFile.sheetNames(problem);
  }

  /** Returns nothing if the workbook is laid out as one table instead. */
  Optional<FormsFile> read() {
    boolean hasSummary = matchSheets();
    if ((sheetOfForm.isEmpty() && (!hasSummary || otherSheets.isEmpty())) || hasTableOfAllForms()) {
      return Optional.empty();
    }
    for (String sheet : otherSheets) {
      passOver(sheet);
    }
    int[][] forms = new int[problem.formCount()][0];
    boolean hasPositions = false;
    var labels = new FormLabels(problem.formNames());
    for (int form = 0; form < forms.length; form++) {
      String sheet = sheetOfForm.get(form);
      if (sheet == null) {
        warnings.accept(file.location(0).prefix(explainMissing(form)));
      } else {
        Table table = ids.table(sheets, sheet, warnings);
        forms[form] = new FormsReader(file, table, labels, ids, warnings).readSheet(form);
        hasPositions |= table.find(FormsFile.POSITION).isPresent();
      }
    }
    return Optional.of(new FormsFile(new Forms(forms), hasPositions));
  }

  /** Sorts the sheets into those of forms and the others, and says whether there is a summary. */
  private boolean matchSheets() {
    Map<String, Integer> forms = new HashMap<>();
    for (int form = 0; form < expectedNames.size(); form++) {
      forms.put(SheetNames.key(expectedNames.get(form)), form);
    }
    boolean hasSummary = false;
    for (String sheet : sheets.names()) {
      Integer form = forms.get(SheetNames.key(sheet));
      if (sheet.equalsIgnoreCase(FormsFile.SUMMARY_SHEET)) {
        hasSummary = true;
      } else if (form == null || sheetOfForm.putIfAbsent(form, sheet) != null) {
        otherSheets.add(sheet);
      }
    }
    return hasSummary;
  }

  private boolean hasTableOfAllForms() {
    List<String> candidates = new ArrayList<>(otherSheets);
    if (sheetOfForm.size() == 1) {
      candidates.addAll(sheetOfForm.values());
    }
    for (String sheet : candidates) {
      if (sheets.hasHeader(sheet, FormsFile.FORM)
          && ids.areOn(sheets, sheet)
          && ids.table(sheets, sheet, warning -> {}).find(FormsFile.FORM).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** A sheet of items may be a form that would otherwise go unchecked. */
  private void passOver(String sheet) {
    if (ids.areChangesOn(sheets, sheet)) {
      return;
    }
    if (ids.areOn(sheets, sheet)) {
      throw new InputException(
          sheets.location(sheet),
          "this sheet lists items, and the sheets of the specification's forms are "
              + Suggestions.list(expectedNames)
              + ". Rename or hide the sheet, or change \"forms\" in the specification.");
    }
    warnings.accept(sheets.location(sheet).prefix("this sheet is no form, and was not read."));
  }

  private String explainMissing(int form) {
    return "form "
        + problem.formNames().get(form)
        + " is missing: no visible sheet is named "
        + Suggestions.quote(expectedNames.get(form))
        + ".";
  }
}
