package dev.ata.cli.report;

import dev.ata.bank.items.Bank;
import dev.ata.bank.text.InputFile;
import dev.ata.cli.wording.Decimals;
import dev.ata.search.Outcome;
import dev.ata.spec.SolverSettings;
import java.util.OptionalDouble;

/** The warnings, what it takes to repeat the run, and room to sign. */
final class ProvenanceSection {
  private static final int MOST_WARNINGS = 200;

  private ProvenanceSection() {}

  static void write(Html html, Report report, boolean signable) {
    if (!report.warnings().isEmpty()) {
      html.section("warnings", "Warnings").list(report.warnings(), MOST_WARNINGS);
    }
    html.raw("<div class=\"whole\">").section("provenance", "Provenance");
    html.raw("<table id=\"provenance-1\" class=\"facts\"><tbody>\n");
    file(html, "Specification", report.specFile());
    Bank bank = report.problem().bank();
    for (InputFile file : bank.inputs()) {
      file(html, "Bank", file);
    }
    if (report.subject() instanceof Report.Checked checked) {
      file(html, "Forms", checked.formsFile());
    }
    html.fact(
        "IRT scale",
        bank.hasIrt()
            ? "D = " + Decimals.brief(bank.irtScale(), 6)
            : "No D applies: the specification names no IRT parameters.");
    html.fact("Program", "ata " + report.version());
    if (report.subject() instanceof Report.Assembled run) {
      search(html, run.settings(), run.outcome());
    }
    html.raw("</tbody></table>\n");
    if (signable) {
      html.raw("<div class=\"signatures\"><span>Approved by</span><span>Signature</span>");
      html.raw("<span>Date</span></div>\n");
    }
    html.raw("</div>\n");
  }

  private static void file(Html html, String role, InputFile file) {
    html.raw("<tr>").element("th", role).raw("<td>").text(file.name());
    html.raw("<br><small>SHA-256</small> ").element("code", file.sha256()).raw("</td></tr>\n");
  }

  private static void search(Html html, SolverSettings settings, Outcome outcome) {
    html.fact("Status", outcome.status() + (outcome.cancelled() ? ", interrupted" : ""));
    html.fact("Backend", outcome.backend());
    html.fact("Strategy", settings.strategy() + ", " + Decimals.count(outcome.threads(), "thread"));
    html.fact("Seed", Long.toString(settings.seed()));
    if (outcome.objective().isPresent()) {
      html.fact("Objective", Decimals.brief(outcome.objective().getAsDouble(), 8));
      html.fact("Proved bound", figure(outcome.bound(), 8));
      html.fact(
          "Gap",
          "absolute " + figure(outcome.absGap(), 4) + ", relative " + figure(outcome.relGap(), 4));
    }
    html.fact(
        "Tolerance set",
        "absolute gap "
            + Decimals.brief(settings.absGap())
            + " or relative gap "
            + Decimals.brief(settings.relGap()));
    html.fact(
        "Search time",
        Decimals.fixed(outcome.elapsed().toMillis() / 1e3, 2)
            + " s, with a limit of "
            + Decimals.brief(settings.timeLimit().toMillis() / 1e3)
            + " s");
  }

  private static String figure(OptionalDouble value, int digits) {
    return value.isPresent() ? Decimals.brief(value.getAsDouble(), digits) : "none";
  }
}
