package dev.ata.report.html;

import dev.ata.adaptive.ItemExposure;
import dev.ata.adaptive.SimulatedTest;
import dev.ata.adaptive.SimulationResult;
import dev.ata.assembly.Assembly;
import dev.ata.bank.ItemBank;
import dev.ata.report.content.SimulationSummary;
import dev.ata.report.wording.Decimals;
import dev.ata.spec.SolverSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes the {@code report.html} of a simulation. */
public final class SimulationHtml {
  private static final int MOST_LISTED = 200;
  private static final int MOST_EXPOSED = 10;

  private final SimulationResult result;
  private final Html html = new Html();
  private final SimulationCharts charts;
  private final boolean isReplay;

  private SimulationHtml(SimulationResult result) {
    this.result = result;
    charts = new SimulationCharts(html, result);
    isReplay = result.simulation().responses().isPresent();
  }

  /** Writes UTF-8, flushes, and leaves the stream open. */
  public static void write(SimulationResult result, String version, OutputStream stream)
      throws IOException {
    var body = new SimulationHtml(result);
    body.html.flagSections(result.brokenCount() > 0 ? "Not valid tests" : "");
    body.precision();
    body.exposure();
    body.course();
    body.rules();
    body.provenance(version);
    String name =
        result
            .simulation()
            .assembly()
            .specFile()
            .map(file -> String.valueOf(file.path().getFileName()))
            .orElse("");
    var page = new Html().head("Simulation report" + (name.isEmpty() ? "" : ": " + name), "");
    page.raw("<header><b>Simulation report</b>").element("span", name).raw("</header>\n");
    summary(page, result);
    page.raw(body.html.contents()).raw(body.html.toString()).end();
    stream.write(page.toString().getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }

  private static void summary(Html page, SimulationResult result) {
    boolean isBroken = result.brokenCount() > 0;
    VerdictSection.box(
        page,
        isBroken ? "bad" : result.wasCancelled() ? "open" : "",
        (isBroken ? "✗ " : "✓ ") + SimulationSummary.headline(result),
        "Each test was checked on its items, in the order in which they were given, without the solver.");
    if (isBroken) {
      page.list(SimulationSummary.faults(result), MOST_LISTED);
    }
    result.warnings().stream()
        .limit(MOST_LISTED)
        .forEach(warning -> page.element("p", "caution", "Warning: " + warning));
    page.notListed(result.warnings().size() - MOST_LISTED, "warning");
    page.raw("<table id=\"summary\" class=\"facts\"><tbody>\n");
    SimulationSummary.facts(result).forEach(page::fact);
    page.raw("</tbody></table>\n");
  }

  private void precision() {
    html.section("precision", "Error by ability");
    html.lead(
        isReplay
            ? "The abilities are unknown, so the examinees are grouped by their estimates, and there is no bias or RMSE."
            : "Bias is the mean of the estimate less the true ability, and RMSE the root of its mean square. A band with few examinees says little.");
    html.raw("<div class=\"charts\">");
    charts.errors();
    charts.lengths();
    html.raw("</div>\n");
    table(
        "by-ability",
        isReplay ? "Estimate" : "True ability",
        "Examinees",
        "Mean",
        "Bias",
        "RMSE",
        "Mean standard error",
        "Mean length");
    for (SimulationResult.Precision band : result.byAbility()) {
      String from = Decimals.brief(band.from());
      String to = Decimals.brief(band.to());
      band(
          "",
          Double.isInfinite(band.from())
              ? "below " + to
              : Double.isInfinite(band.to()) ? from + " and above" : from + " to " + to,
          band);
    }
    band("total", "All", result.overall());
    html.endTable();
  }

  private void band(String style, String label, SimulationResult.Precision band) {
    row(
        style,
        label,
        Decimals.whole(band.examinees()),
        Decimals.fixed(band.meanTheta(), 2),
        SimulationSummary.error(band.bias()),
        SimulationSummary.error(band.rmse()),
        Decimals.fixed(band.meanStandardError(), 3),
        Decimals.fixed(band.meanLength(), 1));
  }

  private void exposure() {
    ItemBank bank = result.simulation().assembly().bank();
    ItemExposure exposure = result.exposure();
    List<Integer> ranked =
        IntStream.range(0, bank.size())
            .boxed()
            .sorted(Comparator.comparingDouble(item -> -exposure.rate(item)))
            .toList();
    Set<String> forced = Set.copyOf(exposure.forcedItems());
    Set<String> overexposed = Set.copyOf(exposure.overexposedItems());
    html.section("exposure", "Exposure")
        .lead(
            "An item's rate is the share of the examinees who saw it. Items that the rules force into every test are under no limit. exposure.csv has every rate.");
    html.raw("<div class=\"charts\">");
    charts.exposure(ranked.stream().mapToDouble(exposure::rate).toArray());
    table("most-exposed", "Most exposed unforced items", "Rate");
    ranked.stream()
        .filter(item -> !forced.contains(bank.id(item)))
        .limit(MOST_EXPOSED)
        .forEach(
            item ->
                row(
                    overexposed.contains(bank.id(item)) ? "miss" : "",
                    bank.id(item),
                    Decimals.percent(exposure.rate(item))));
    html.endTable().raw("</div>\n");
  }

  private void course() {
    SimulatedTest test = result.firstTest();
    html.section("course", "One examinee's course")
        .lead(
            "This is examinee "
                + test.examinee()
                + ", who came first. Every course is in tests.csv.");
    html.raw("<div class=\"charts\">");
    charts.course(test);
    html.raw("</div>\n<details><summary>The items and answers</summary>");
    table("steps", "Item", "Position", "Score", "Estimate", "Standard error");
    int position = 0;
    for (SimulatedTest.Step step : test.steps()) {
      row(
          "",
          step.item(),
          Integer.toString(++position),
          Integer.toString(step.score()),
          Decimals.fixed(step.theta(), 3),
          Decimals.fixed(step.standardError(), 3));
    }
    html.endTable().raw("</details>\n");
  }

  private void rules() {
    html.section("rules", "Audit of every test")
        .lead(
            "Each rule, with its lowest and highest value on any test. For sets and enemies the value counts faults.");
    table("audit", "Rule", "Lowest", "Highest", "Tests that miss it");
    result.rules().stream()
        .sorted(Comparator.comparing(rule -> rule.missed() == 0))
        .limit(MOST_LISTED)
        .forEach(
            rule ->
                row(
                    rule.missed() > 0 ? "miss" : "",
                    rule.name() + (rule.isSoft() ? " (soft)" : ""),
                    Decimals.brief(rule.lowest()),
                    Decimals.brief(rule.highest()),
                    Decimals.whole(rule.missed())));
    html.endTable().notListed(result.rules().size() - MOST_LISTED, "rule");
  }

  private void provenance(String version) {
    Assembly assembly = result.simulation().assembly();
    SolverSettings settings = assembly.spec().solver();
    html.section("provenance", "Provenance").raw("<table class=\"facts\"><tbody>\n");
    ProvenanceSection.files(html, assembly);
    result
        .simulation()
        .responses()
        .ifPresent(file -> ProvenanceSection.file(html, "Responses", file));
    html.fact("IRT scale", ProvenanceSection.scale(assembly.bank().irtScale()));
    html.fact("Estimator", assembly.spec().adaptive().orElseThrow().estimator().name());
    html.fact("Program", "ata " + version);
    html.fact(
        "Strategy",
        settings.strategy() + settings.backend().map(id -> ", backend " + id).orElse(""));
    html.fact("Seed", Long.toString(settings.seed()));
    ProvenanceSection.gaps(html, settings);
    html.raw("</tbody></table>\n");
  }

  private void table(String id, String... headings) {
    html.table(id, List.of(headings), 1);
  }

  private void row(String style, String... cells) {
    html.row(style, List.of(cells), 1);
  }
}
