package dev.ata.report.html;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.Result;
import dev.ata.assembly.RevisionInput;
import dev.ata.bank.ItemBank;
import dev.ata.input.SourceFile;
import dev.ata.report.content.ReportContent;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.SolverSettings;
import java.util.List;
import java.util.OptionalDouble;

/** The warnings, what it takes to repeat the run, and room to sign. */
final class ProvenanceSection {
  private static final int MOST_WARNINGS = 200;
  private static final int MOST_IDS = 200;

  private ProvenanceSection() {}

  static void write(Html html, ReportContent report, boolean signable) {
    if (!report.warnings().isEmpty()) {
      html.section("warnings", "Warnings").list(report.warnings(), MOST_WARNINGS);
    }
    html.raw("<div class=\"whole\">").section("provenance", "Provenance");
    html.raw("<table id=\"provenance-1\" class=\"facts\"><tbody>\n");
    Assembly assembly = report.assembly();
    files(html, assembly);
    if (report.result().isEmpty()) {
      report.audit().flatMap(FormsAudit::source).ifPresent(file -> file(html, "Forms", file));
    } else if (report.result().get().revision().isPresent()) {
      revision(html, report.result().get().revision().get());
    }
    ItemBank bank = assembly.bank();
    html.fact(
        "IRT scale",
        bank.hasIrt()
            ? scale(bank.irtScale())
            : "No D applies: the specification names no IRT parameters.");
    html.fact("Program", "ata " + report.version());
    if (report.result().isPresent()) {
      search(html, assembly.spec().solver(), report.result().get());
    }
    html.raw("</tbody></table>\n");
    if (signable) {
      html.raw("<div class=\"signatures\"><span>Approved by</span><span>Signature</span>");
      html.raw("<span>Date</span></div>\n");
    }
    html.raw("</div>\n");
  }

  /** The specification's file, and those that it names. */
  static void files(Html html, Assembly assembly) {
    if (assembly.specFile().isPresent()) {
      file(html, "Specification", assembly.specFile().get());
    }
    for (SourceFile file : assembly.bankFiles()) {
      file(html, "Bank", file);
    }
  }

  private static void revision(Html html, RevisionInput revision) {
    revision.formsFile().ifPresent(file -> file(html, "Earlier forms", file));
    html.fact("Dropped items", ids(revision.dropped()));
    revision.dropFiles().forEach(file -> file(html, "List to drop", file));
    html.fact("Kept items", ids(revision.kept()));
    revision.keepFiles().forEach(file -> file(html, "List to keep", file));
    html.fact("Tolerance of the revision", Decimals.brief(revision.tolerance(), 8));
  }

  private static String ids(List<String> ids) {
    return ids.isEmpty()
        ? "none"
        : String.join(", ", ids.subList(0, Math.min(MOST_IDS, ids.size())))
            + (ids.size() > MOST_IDS
                ? " and " + Decimals.whole(ids.size() - MOST_IDS) + " more in result.json"
                : "");
  }

  static void gaps(Html html, SolverSettings settings) {
    html.fact(
        "Tolerance set",
        "absolute gap "
            + Decimals.brief(settings.absGap())
            + " or relative gap "
            + Decimals.brief(settings.relGap()));
  }

  static String scale(double constant) {
    return Double.isNaN(constant) ? "D differs by item" : "D = " + Decimals.brief(constant, 6);
  }

  static void file(Html html, String role, SourceFile file) {
    html.raw("<tr>").element("th", role).raw("<td>").text(file.name());
    html.raw("<br><small>SHA-256</small> ").element("code", file.sha256()).raw("</td></tr>\n");
  }

  private static void search(Html html, SolverSettings settings, Result result) {
    html.fact("Status", result.status() + (result.wasCancelled() ? ", interrupted" : ""));
    html.fact("Backend", result.backend());
    html.fact("Strategy", settings.strategy() + ", " + Decimals.count(result.threads(), "thread"));
    html.fact("Seed", Long.toString(settings.seed()));
    if (result.objective().isPresent()) {
      html.fact("Objective", Decimals.brief(result.objective().getAsDouble(), 8));
      html.fact("Proved bound", figure(result.bound(), 8));
      html.fact(
          "Gap",
          "absolute " + figure(result.absGap(), 4) + ", relative " + figure(result.relGap(), 4));
    }
    gaps(html, settings);
    html.fact(
        "Search time",
        Decimals.fixed(result.elapsed().toMillis() / 1e3, 2)
            + " s, with a limit of "
            + Decimals.brief(settings.timeLimit().toMillis() / 1e3)
            + " s");
  }

  private static String figure(OptionalDouble value, int digits) {
    return value.isPresent() ? Decimals.brief(value.getAsDouble(), digits) : "none";
  }
}
