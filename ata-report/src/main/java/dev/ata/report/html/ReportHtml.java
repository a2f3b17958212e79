package dev.ata.report.html;

import dev.ata.assembly.Capacity;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Result;
import dev.ata.assembly.Status;
import dev.ata.input.SourceFile;
import dev.ata.report.content.ReportContent;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes {@code report.html}: one file that needs no network and no script. */
public final class ReportHtml {
  private ReportHtml() {}

  /** Writes UTF-8, flushes, and leaves the stream open. */
  public static void write(ReportContent report, OutputStream stream) throws IOException {
    write(report, null, stream);
  }

  /**
   * As {@link #write(ReportContent, OutputStream)}, for the forms of a search for capacity, if
   * there was one.
   */
  public static void write(ReportContent report, @Nullable Capacity capacity, OutputStream stream)
      throws IOException {
    FormsAudit audit = report.audit().orElse(null);
    var body = new Html();
    var verdict = new Html();
    VerdictSection.banner(verdict, report, capacity);
    if (audit != null) {
      var shown = new ShownForms(report.layout(), audit);
      Optional<Curves> curves = Curves.of(shown);
      var statistics = new ItemStatistics(shown, report.assembly().spec());
      var sharing = new OverlapMatrix(shown);
      VerdictSection.faults(verdict, shown.audit);
      Optional<Curves> ofTests = shown.paths.isPresent() ? Curves.of(shown.tests()) : curves;
      SummarySection.write(verdict, report, shown, ofTests, statistics, sharing);
      if (!shown.audit.isValid()) {
        body.flagSections("Not valid forms");
      }
      Result result = report.result().orElse(null);
      if (result != null && result.changes().isPresent()) {
        new ChangesSection(body, shown, result).write(curves);
      }
      if (report.assembly().spec().routing().isPresent()) {
        new PanelSection(body, shown, curves, ofTests).write();
      } else if (shown.paths.isPresent()) {
        BookletSection.write(body, shown);
      }
      if (report.evaluation().isPresent()) {
        new EvaluationSections(body, report.evaluation().get()).write(report.showsScores());
      }
      if (shown.paths.isPresent() && curves.isPresent()) {
        new CurveSections(body, shown, curves.get()).writeInformation();
      }
      if (ofTests.isPresent()) {
        new CurveSections(body, shown.tests(), ofTests.get()).write();
      }
      StatisticSections.write(body, shown, statistics, curves);
      ObjectiveSection.write(body, shown);
      RuleSection.write(body, shown, sharing);
      OverlapSection.write(body, shown, sharing);
      ItemSection.write(body, shown);
      if (result != null && result.standIns().isPresent()) {
        StandInSection.write(body, shown, result);
      }
      body.flagSections("");
    } else if (report.result().orElseThrow().status() == Status.INFEASIBLE) {
      DiagnosisSections.write(body, report.layout(), report.result().orElseThrow());
    }
    ProvenanceSection.write(body, report, audit != null && audit.isValid());

    var page = new Html();
    head(page, report, audit != null && !audit.isValid());
    page.raw(verdict.toString()).raw(body.contents());
    stream.write(page.toString().getBytes(StandardCharsets.UTF_8));
    stream.write(body.end().toString().getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }

  private static void head(Html page, ReportContent report, boolean invalid) {
    SourceFile file = report.assembly().specFile().orElse(null);
    String name = file == null ? "" : String.valueOf(file.path().getFileName());
    page.head(
        "Test forms report" + (name.isEmpty() ? "" : ": " + name), invalid ? Style.NOT_VALID : "");
    page.raw("<header><b>Test forms report</b>").element("span", name).raw("</header>\n");
  }
}
