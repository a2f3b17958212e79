package dev.ata.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.assembly.Assembly;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ata evaluate}, and the same files from a run. */
class EvaluateTest {
  private static final String BANK = "bank: {file: bank.csv, id: ID, irt: {model: rasch, b: B}}\n";
  private static final String PANEL =
      """
    modules:
      - {name: '=R', length: 4, rules: {count: B != 0, max: 0}}
      - {name: '<i>E', length: 2, rules: {count: B != -1, max: 0}}
      - {name: 'H,1', length: 2, rules: {count: B != 1, max: 0}}
    paths:
      - {name: '@low', modules: ['=R', '<i>E']}
      - {name: high, modules: ['=R', 'H,1']}
    """;

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(
        folder.resolve("bank.csv"), "ID,B\na,0\nb,0\nc,0\nd,0\ne,-1\nf,-1\ng,1\nh,1\n");
    Files.writeString(folder.resolve("given.csv"), "form,item\n1,a\n1,b\n2,c\n2,g\n");
  }

  private Invocation assemble(String spec) throws IOException {
    return Invocation.ata(
        "assemble",
        Files.writeString(folder.resolve("spec.yaml"), spec),
        "--out",
        folder.resolve("out"));
  }

  private Invocation evaluate(String spec) throws IOException {
    return Invocation.ata(
        "evaluate",
        Files.writeString(folder.resolve("spec.yaml"), spec),
        folder.resolve("given.csv"),
        "--out",
        folder.resolve("out"));
  }

  private Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  @Test
  void writesTheTablesAndAnswersTheQuestion() throws IOException {
    Invocation run = evaluate(BANK + "forms: 2\nlength: 3\nscoring: {cuts: [0]}");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("break 1 rule");
    assertThat(run.out())
        .contains("No: a candidate at the cut", "63.4% on Form 2 and 75.0% on Form 1");
    assertThat(out("report.html"))
        .content(UTF_8)
        .contains("63.4% on Form 2 and 75.0% on Form 1", "Marginal reliability");
    assertThat(out("scores.csv"))
        .content()
        .startsWith("form,score,theta,se\n1,0,-4,")
        .contains("\n1,1,0,1.414214\n", "\n2,1,0.5,");
    assertThat(out("classification.csv"))
        .content()
        .startsWith("form,cut,raw_cut,pass_rate,accuracy,consistency\n1,0,1,");
    assertThat(Files.readAllLines(out("precision.csv")))
        .hasSize(51)
        .contains("form,theta,bias,sem", "1,0,0,2.828427");
    assertThat(out("routing.csv")).doesNotExist();
  }

  @Test
  void aRunWithRoutingWritesItsTableWithNamesAsText() throws IOException {
    assertThat(assemble(BANK + PANEL + "routing: {by: information}").exit()).isZero();
    assertThat(out("routing.csv"))
        .hasContent("panel,route,min_score,max_score,next\n1,'=R,0,2,<i>E\n1,'=R,3,4,\"H,1\"\n");
    assertThat(out("scores.csv")).doesNotExist();

    Invocation run = assemble(BANK + PANEL + "routing: {cuts: {'=R': 5}}\nscoring: {cuts: 0}");
    assertThat(run.err()).containsOnlyOnce("no score reaches path \"high\"");
    assertThat(out("scores.csv")).content().contains("\n'@low,0,-4,");
    assertThat(out("classification.csv")).content().contains("\n1,0,,");
    assertThat(out("report.html")).content(UTF_8).doesNotContain("<i>E");
    JsonNode result = new ObjectMapper().readTree(out("result.json").toFile());
    assertThat(result.at("/evaluation/tests/0/paths/0/share").asDouble())
        .isCloseTo(1, within(1e-7));
    assertThat(result.at("/warnings/0").asText()).contains("no score reaches");
  }

  @Test
  void onlyOurOwnStaleTablesAreMovedAside() throws IOException {
    assemble(BANK + "length: 3\nscoring:");
    Files.writeString(out("routing.csv"), "my,own\n");
    assertThat(evaluate(BANK + "forms: 2").err()).contains("holds a run of assemble");
    assertThat(assemble(BANK + "length: 3").exit()).isZero();
    assertThat(out("scores.csv")).doesNotExist();
    assertThat(out("earlier-run-1/scores.csv")).exists();
    assertThat(out("routing.csv")).hasContent("my,own\n");
  }

  @Test
  void missingParametersAreNamed() throws IOException {
    String plain = "bank: {file: bank.csv, id: ID}\nforms: 2\n";
    assertThat(assemble(plain + "scoring:").err())
        .contains("spec.yaml:3: scoring needs item response parameters");
    assertThat(evaluate(plain).err()).contains("needs item response parameters");

    Files.writeString(folder.resolve("bank.csv"), "z,\n", StandardOpenOption.APPEND);
    String scored = BANK + "forms: 2\nscoring:\n";
    assertThat(evaluate(scored).exit()).isZero();
    assertThat(assemble(scored).err()).contains("bank.csv:10", "item z", "scoring needs");
    assertThat(assemble(scored + "rules: {exclude: B is missing}").exit()).isZero();
    Files.writeString(folder.resolve("given.csv"), "2,z\n", StandardOpenOption.APPEND);
    assertThat(evaluate(scored).err()).contains("bank.csv:10", "form 2");
  }

  @Test
  void sharesAreListedOnceAndLongNamesFitTheTerminal() throws IOException {
    String name = "a long name ".repeat(10) + "one";
    Invocation run =
        assemble(
            BANK + PANEL.replace("=R", name) + "routing: {by: information}\nscoring: {cuts: 0}");
    assertThat(
            run.out()
                .lines()
                .dropWhile(line -> !line.equals("Panel 1"))
                .filter(line -> !line.startsWith("Wrote")))
        .hasSizeGreaterThan(5)
        .allMatch(line -> line.length() < 100);
    assertThat(out("routing.csv")).content().contains(name);
    assertThat(out("report.html"))
        .content(UTF_8)
        .containsOnlyOnce(">Share<")
        .contains("Passing score at");
  }

  @Test
  void anInventoryOfBookletsBoundsTheInformationWhereTheObjectiveIs() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"),
            BANK + PANEL + "objective: {maximize: [{information: 0}]}");
    assertThat(
            Assembly.read(spec).inventory().information().stream()
                .map(range -> range.group().orElseThrow()))
        .containsOnly("@low", "high");
  }
}
