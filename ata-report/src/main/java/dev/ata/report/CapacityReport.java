package dev.ata.report;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Capacity;
import dev.ata.report.content.ReportContent;
import dev.ata.report.html.ReportHtml;
import dev.ata.report.json.CapacityJson;
import java.util.ArrayList;
import java.util.List;

/** The forms that a bank can carry, as {@code ata capacity} prints and writes them. Immutable. */
public final class CapacityReport {
  private final Assembly assembly;
  private final Capacity capacity;

  private CapacityReport(Assembly assembly, Capacity capacity) {
    this.assembly = assembly;
    this.capacity = capacity;
  }

  /** The report of the capacity of this assembly. */
  public static CapacityReport of(Assembly assembly, Capacity capacity) {
    return new CapacityReport(assembly, capacity);
  }

  /**
   * The number, its bound, the exposure and the overlap for a terminal, in whole lines. The wording
   * may change.
   */
  public String text() {
    return TextReport.of(assembly, capacity);
  }

  /**
   * {@code result.json}, and {@code forms.csv} and {@code report.html} if there are forms, for a
   * folder from {@link Report#openRunFolder}.
   */
  public List<OutputFile> files() {
    List<OutputFile> files = new ArrayList<>();
    capacity
        .audit()
        .ifPresent(
            audit -> {
              files.add(new OutputFile(RunFiles.FORMS, audit.table()::writeCsv));
              files.add(
                  OutputFile.dispensable(
                      RunFiles.PAGE,
                      stream ->
                          ReportHtml.write(
                              new ReportContent(Report.version(), audit), capacity, stream)));
            });
    files.add(
        new OutputFile(
            RunFiles.RESULT,
            stream -> CapacityJson.write(assembly, capacity, Report.version(), stream)));
    return List.copyOf(files);
  }
}
