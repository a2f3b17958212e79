package dev.ata.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Samples;
import dev.ata.assembly.Status;
import dev.ata.problem.Forms;
import dev.ata.report.Report;
import dev.ata.spec.SolverSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page says in each case, and that it stays whole whatever it is given. */
class ReportHtmlTest {
  private static final String BANK = "ID,P,KIND\na,0.2,x\nb,0.4,x\nc,0.6,y\nd,0.8,y\n";
  private static final String SPEC =
      """
      bank: {file: bank.csv, id: ID}
      forms: 2
      length: 2
      rules: [{name: kind x, count: KIND == "x", min: 1}]
      """;
  private static final Forms VALID = new Forms(new int[][] {{0, 2}, {1, 3}});
  private static final Forms BROKEN = new Forms(new int[][] {{0, 1}, {2, 3}});

  @TempDir Path folder;

  private static Page run(Page.Inputs inputs, Status status) throws IOException {
    Assembly assembly = inputs.assembly().withSolver(SolverSettings.defaults().withSeed(77));
    return Page.of(
        Report.of(
            status == Status.OPTIMAL || status == Status.FEASIBLE
                ? Samples.found(assembly, status, 0.5, 0.25, VALID.items(0), VALID.items(1))
                : Samples.found(assembly, status, Double.NaN, Double.NaN)));
  }

  @Test
  void onlyAnOptimalRunClaimsAProof() throws IOException {
    var inputs = Page.Inputs.of(folder, BANK, SPEC);
    assertThat(run(inputs, Status.OPTIMAL).text())
        .contains("Both forms meet every rule", "It is proved", "by more than 0.25", "Signature");
    Page page = run(inputs, Status.FEASIBLE);
    assertThat(page.text())
        .contains(
            "better forms may exist",
            "A <warning>.",
            inputs.assembly().specFile().orElseThrow().sha256(),
            "ata " + Report.version())
        .contains(inputs.assembly().bankFiles().get(0).sha256())
        .doesNotContain("It is proved");
    assertThat(page.row("provenance-1", "Seed")).containsExactly("77");
    assertThat(page.row("provenance-1", "Backend")).containsExactly("some-solver");
    assertThat(page.row("provenance-1", "Gap")).containsExactly("absolute 0.25, relative 0.5");
  }

  @Test
  void aBankWithoutIrtHasStatisticsAndNoCurves() throws IOException {
    var inputs = Page.Inputs.of(folder, BANK, SPEC);
    Page page = inputs.checked(VALID.items(0), VALID.items(1));
    assertThat(page.row("statistics-1", "Form 2")).containsExactly("0.6000 (0.2828)");
    assertThat(page.text()).contains("from the column P.", "No D applies").doesNotContain("θ");
    assertThat(page).isEqualTo(inputs.checked(VALID.items(0), VALID.items(1)));
  }

  @Test
  void brokenFormsCannotBeTakenForValidOnes() throws IOException {
    var inputs = Page.Inputs.of(folder, BANK, SPEC);
    Page unknown =
        Page.of(Report.of(Samples.attempted(inputs.assembly(), BROKEN.items(0), BROKEN.items(1))));
    assertThat(unknown.text()).contains("No valid forms were found", "must not be given");
    for (Page page : List.of(unknown, inputs.checked(BROKEN.items(0), BROKEN.items(1)))) {
      assertThat(page.text())
          .contains("1 of 3 rules is broken", "Broken: kind x")
          .doesNotContain("Signature");
      assertThat(page.html())
          .contains("Item lists<span class=\"flag\">Not valid forms", "NOT VALID FORMS");
    }
    assertThat(run(inputs, Status.UNKNOWN).text())
        .contains("without proof")
        .doesNotContain("Item lists");
  }

  @Test
  void anInfeasibleRunShowsItsDiagnosis() throws IOException {
    var inputs = Page.Inputs.of(folder, BANK, SPEC);
    Page page = Page.of(Report.of(Samples.diagnosed(inputs.assembly(), "kind x")));
    assertThat(page.row("shortages-1", "kind x")).containsExactly("4", "2", "Too <few>.");
    assertThat(page.row("repairs-2", "<a>")).containsExactly("2", "kind x; length");
    assertThat(page.text())
        .contains("No forms can meet", "kind x: count KIND == \"x\" is at least 1 on each form")
        .contains("not proved minimal", "Make <one>.", "cut short")
        .doesNotContain("Signature");
    assertThat(run(inputs, Status.INFEASIBLE).text()).contains("A reason.");
  }

  @Test
  void emptyFormsRepeatsAndItemsWithoutParametersAreSurvived() throws IOException {
    Page page =
        Page.Inputs.of(
                folder,
                "ID,B\na,0\nb,\nc,1\n",
                "bank: {file: bank.csv, id: ID, irt: {model: rasch, b: B}}\nforms: 3")
            .checked(new int[] {0, 0, 1}, new int[0], new int[] {2});
    assertThat(page.row("information-1", "Form 1").get(2)).isEqualTo("0.2500");
    assertThat(page.row("error-1", "Form 2")).containsOnly("–");
    assertThat(page.html())
        .contains("leaves out 1 item without valid IRT")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void aThousandFormsMakeABoundedPageThatStillNamesTheLastFault() throws IOException {
    var bank = new StringBuilder("ID,B,TOPIC\n");
    for (int item = 0; item < 3000; item++) {
      bank.append("item" + item + "," + (item % 41 - 20) / 10.0 + "," + item % 130 + "\n");
    }
    int[][] forms = new int[1000][];
    Arrays.setAll(
        forms, form -> IntStream.range(2 * form, 2 * form + (form == 999 ? 99 : 100)).toArray());
    Page page =
        Page.Inputs.of(
                folder,
                bank.toString(),
                """
                bank: {file: bank.csv, id: ID, irt: {model: rasch, b: B}}
                forms: 1000
                length: 100
                usage: {max: 50}
                rules: [{name: topics, count: all, per: TOPIC, max: 1}]
                """)
            .checked(forms);
    assertThat(page.html().length()).isLessThan(1_500_000);
    assertThat(page.row("rules-summary", "length"))
        .containsExactly("100", "99 to 100", "-1", "999 of 1000", "✗ broken");
    assertThat(page.text())
        .contains("Any two forms share 0 to 98 items", "Not listed: 800 more forms");
  }

  private Page hostile() throws IOException {
    return Page.Inputs.of(
            folder,
            """
            ID,SET,B,<u>T</u>,KIND
            <script>document.title='run'</script>,</small><img src=x>,0,1,<i>&amp;
            =SUM(A1),</small><img src=x>,1,2,<i>&amp;
            "\"\"><!--",,-1,3,</table>
            é漢,,0.5,4,</table>
            """,
            """
            bank: {file: bank.csv, id: ID, set: SET, irt: {model: rasch, b: B}}
            forms: [{name: '</svg><i>', count: 2}, {name: '"><u>'}]
            usage: {max: 3}
            rules:
              - {name: '<script>', count: all, per: KIND, max: 1}
              - {mean: '<u>T</u>', max: 9}
            """)
        .checked(new int[] {0, 1}, new int[] {2, 3}, new int[] {3});
  }

  @Test
  void usersTextStaysText() throws IOException {
    Page page = hostile();
    assertThat(page.html())
        .doesNotContain("<script", "<img", "<i>", "<u>", "<!--", "http:", "https:");
    assertThat(page.text())
        .contains(
            "<script>document.title='run'</script>",
            "=SUM(A1)",
            "\"><!--",
            "é漢",
            "<i>&amp;",
            "</svg><i>");
  }

  @Test
  void chromiumRendersThePage() throws Exception {
    Optional<Path> chromium = Chromium.find();
    assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
    String html = hostile().html();
    var rendered = new Page(Chromium.render(chromium.get(), folder, html));
    assertThat(rendered.html())
        .contains("<title>Test forms report: spec.yaml</title>")
        .doesNotContain("<script", "<img", "<!--");
    assertThat(rendered.text())
        .contains("Not valid", "<script>document.title='run'</script>", "é漢");
    assertThat(rendered.row("information-1", "\"><u>").get(2)).isEqualTo("0.2350");

    // A copy without the policy that forbids scripts, so that one can measure the layout.
    String probe =
        """
        <script>
        const charts = [...document.querySelectorAll('figure svg')];
        const drawn = charts.filter(svg => svg.getBoundingClientRect().width > 200
            && [...svg.querySelectorAll('path')].some(path => path.getTotalLength() > 1000));
        const clipped = charts.flatMap(svg => [...svg.querySelectorAll('text')].filter(text => {
          const inner = text.getBoundingClientRect(), outer = svg.getBoundingClientRect();
          return inner.left < outer.left - 1 || inner.right > outer.right + 1;
        }));
        const root = document.documentElement;
        document.title = [drawn.length, 'of', charts.length, 'clipped', clipped.length,
            'overflow', root.scrollWidth > root.clientWidth].join(' ');
        </script>
        """;
    assertThat(
            Chromium.render(
                chromium.get(), folder, html.replaceFirst("<meta http-equiv[^>]*>", "") + probe))
        .contains("<title>8 of 8 clipped 0 overflow false</title>");
  }
}
