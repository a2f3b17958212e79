package dev.ata.report.workbook;

import dev.ata.assembly.Changes;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Reading;
import dev.ata.assembly.Result;
import dev.ata.assembly.Status;
import dev.ata.report.content.AuditRow;
import dev.ata.report.content.FormLayout;
import dev.ata.report.content.GroupObjective;
import dev.ata.report.content.ReportContent;
import dev.ata.report.content.RevisionVerdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dhatim.fastexcel.Worksheet;

/**
 * The verdict, then a row for each entry of the objective and each rule, with a column for each
 * form and then for each path.
 */
final class SummarySheet {
  private static final List<String> HEADER =
      List.of("name", "kind", "min", "max", "holds", "all forms");
  private static final int KIND = 1;
  private static final int MIN = 2;
  private static final int MAX = 3;
  private static final int HOLDS = 4;
  private static final int ALL_FORMS = 5;
  private static final int FIRST_FORM = 6;
  private static final int USUAL_CHARACTERS = 9;

  private final Worksheet sheet;
  private final FormLayout layout;
  private int row;
  private int longestName = USUAL_CHARACTERS;

  private SummarySheet(Worksheet sheet, FormLayout layout) {
    this.sheet = sheet;
    this.layout = layout;
  }

  static void write(
      Worksheet sheet, ReportContent report, FormsAudit audit, List<String> sheetNames)
      throws IOException {
    var summary = new SummarySheet(sheet, report.layout());
    summary.verdict(report, audit);
    summary.header(report.layout().formNames(), sheetNames);
    if (!audit.entries().isEmpty()) {
      summary.lines(
          AuditRow.ofEntries(audit),
          "objective: " + audit.entries().get(0).aim().name().toLowerCase(Locale.ROOT));
    }
    summary.lines(AuditRow.ofRules(report.layout(), audit, Integer.MAX_VALUE), "rule");
    Cells.fit(sheet, 0, summary.longestName);
    Cells.fit(sheet, KIND, "objective: maximize".length());
    sheet.finish();
  }

  private void verdict(ReportContent report, FormsAudit audit) {
    Result result = report.result().orElseThrow();
    Cells.text(sheet, row, 0, "verdict");
    Changes changes = result.changes().orElse(null);
    if (changes == null) {
      Cells.text(
          sheet,
          row++,
          1,
          result.status() == Status.OPTIMAL
              ? "Optimal: the forms are verified, and the requested gap is reached."
              : "Feasible: the forms are verified, and better ones may exist.");
    } else {
      Cells.text(
          sheet,
          row++,
          1,
          (result.status() == Status.OPTIMAL ? "Optimal" : "Feasible")
              + ": the forms are verified. "
              + String.join(" ", RevisionVerdict.of(result, changes)));
      figure("changes", OptionalDouble.of(changes.count()));
      figure("changes bound", OptionalDouble.of(changes.bound()));
    }
    figure("objective", result.objective());
    figure("bound", result.bound());
    figure("gap", result.absGap());
    if (audit.penalty() != 0) {
      figure("penalty", OptionalDouble.of(audit.penalty()));
    }
    for (GroupObjective group : report.optimisedGroups()) {
      figure("objective of " + group.name(), group.objective());
      figure("bound of " + group.name(), group.bound());
    }
    sheet.range(0, 0, row - 1, 0).style().bold().set();
    row++;
  }

  private void figure(String name, OptionalDouble value) {
    longestName = Math.max(longestName, name.length());
    Cells.text(sheet, row, 0, name);
    Cells.number(sheet, row++, 1, value.orElse(Double.NaN));
  }

  private void header(List<String> formNames, List<String> sheetNames) {
    List<String> header = new ArrayList<>(HEADER);
    header.addAll(formNames);
    FormLayout paths = layout.paths().orElse(null);
    int firstPath = header.size();
    if (paths != null) {
      header.addAll(
          paths
              .formNames()
              .subList(0, Math.min(paths.formCount(), Worksheet.MAX_COLS - firstPath)));
    }
    Cells.header(sheet, row++, header, 1);
    for (int column = MIN; column < header.size(); column++) {
      Cells.fit(sheet, column, Math.max(USUAL_CHARACTERS, header.get(column).length()));
    }
    if (paths != null) {
      Cells.text(sheet, row, 0, "modules of the path");
      for (int column = header.size() - 1; column >= firstPath; column--) {
        String modules = String.join(", ", paths.modulesOf(column - firstPath));
        Cells.text(sheet, row, column, modules);
        Cells.fit(sheet, column, Math.max(modules.length(), header.get(column).length()));
      }
      row++;
    }
    if (!sheetNames.equals(formNames)) {
      Cells.text(sheet, row, 0, "sheet");
      for (int form = 0; form < sheetNames.size(); form++) {
        Cells.text(sheet, row, FIRST_FORM + form, sheetNames.get(form));
      }
      row++;
    }
  }

  /**
   * A value on forms together stands under "all forms", in a row that names them unless they are
   * all.
   */
  private void lines(List<AuditRow> rows, String kind) {
    List<AuditRow> listed = new ArrayList<>();
    for (FormLayout level : layout.levels()) {
      listed.addAll(AuditRow.listed(layout, level, rows));
    }
    for (AuditRow scope : listed) {
      Optional<String> joint = scope.jointScope(layout);
      boolean isSoft = !scope.rules().isEmpty() && scope.rules().get(0).isSoft();
      String name =
          joint.isPresent() && !layout.isOnAllForms(scope.readings().get(0))
              ? scope.name() + " (" + joint.get() + ")"
              : scope.name();
      for (AuditRow part : scope.byBounds()) {
        if (!part.readings().isEmpty()) {
          line(
              name,
              isSoft ? "soft rule" : kind,
              part.readings(),
              part.rules().isEmpty() ? "" : part.holds() ? "yes" : "NO");
        }
      }
    }
  }

  private void line(String name, String kind, List<Reading> readings, String holds) {
    if (row == Worksheet.MAX_ROWS - 1) {
      Cells.text(sheet, row, 0, "The sheet is full. result.json has every rule.");
      return;
    }
    longestName = Math.max(longestName, name.length());
    Cells.text(sheet, row, 0, name);
    Cells.text(sheet, row, KIND, kind);
    Cells.number(sheet, row, MIN, readings.get(0).min().orElse(Double.NaN));
    Cells.number(sheet, row, MAX, readings.get(0).max().orElse(Double.NaN));
    Cells.text(sheet, row, HOLDS, holds);
    // From the right, because fastexcel copies a row each time that it grows.
    for (int index = readings.size() - 1; index >= 0; index--) {
      Reading reading = readings.get(index);
      FormLayout level = layout.levelOf(reading);
      int form = level.formOf(reading);
      int column =
          form < 0
              ? ALL_FORMS
              : FIRST_FORM + form + (level.equals(layout) ? 0 : layout.formCount());
      if (column < Worksheet.MAX_COLS) {
        Cells.number(sheet, row, column, reading.value().orElse(Double.NaN));
      }
    }
    row++;
  }
}
