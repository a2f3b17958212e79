package dev.ata.cli;

import static dev.ata.cli.Invocation.ata;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssembleTest {
  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void chooseOutputFolder() {
    out = folder.resolve("new/out");
  }

  @Test
  void saysWhenItGuessedTheEncodingOfTheSpec() throws IOException {
    Path spec = Fixtures.spec(folder, "rules: [{name: Länge, count: all, min: 1}]");
    Files.writeString(spec, Files.readString(spec), StandardCharsets.ISO_8859_1);

    Invocation run = Invocation.ata("assemble", spec, "--out", folder.resolve("out"));

    assertThat(run.exit()).isZero();
    assertThat(run.err()).containsOnlyOnce("1252");
    assertThat(run.out()).contains("Länge");
  }

  @Test
  void theExampleOfTheReadmeGivesFormsThatPassTheCheck() throws IOException {
    String path = "examples/licensure/three-points.yaml";
    assertThat(Fixtures.ROOT.resolve("README.md")).content().contains("./ata assemble " + path);
    Path spec = Fixtures.ROOT.resolve(path);

    Invocation run = ata("assemble", spec, "--out", out);

    assertThat(run.exit()).as("%s", run).isZero();
    assertThat(run.out()).startsWith("Optimal: 5 verified forms").contains("older adults");
    assertThat(Fixtures.result(out).get("objective").doubleValue()).isBetween(0.0, 0.01);
    assertThat(Files.readAllLines(out.resolve("forms.csv")))
        .hasSize(501)
        .first()
        .asString()
        .startsWith("form,position,item,CASE_ID,BP1,");
    assertThat(ata("check", spec, out.resolve("forms.csv")).exit()).isZero();
  }

  /** The best six items have 3.9 in all, and 0.9 + 0.6 + 0.4 against 0.8 + 0.7 + 0.5 splits it. */
  @ParameterizedTest
  @CsvSource({"auto,scip", "auto,cpsat", "direct,scip", "direct,cpsat"})
  void theResultFileTellsTheWholeRun(String strategy, String backend) throws Exception {
    Path spec =
        Fixtures.spec(
            folder,
            """
            rules: [{name: 'ethics "é"', count: AREA == "ethics", min: 1}]
            objective: {maximize: [{sum: P}]}
            solver: {seed: 3, abs_gap: 5, time_limit: 30}
            """);

    Invocation run =
        ata(
            "assemble",
            spec,
            "--out",
            out,
            "--strategy",
            strategy,
            "--backend=" + backend,
            "--seed",
            7,
            "--abs-gap",
            0.001);

    assertThat(run.exit()).as("%s", run).isZero();
    assertThat(out.toFile().list())
        .containsOnly("forms.csv", "forms.xlsx", "report.html", "result.json");
    JsonNode result = Fixtures.result(out);
    assertThat(result.get("version").intValue()).isEqualTo(1);
    assertThat(result.get("status").textValue()).isEqualTo("optimal");
    assertThat(result.get("objective").doubleValue()).isCloseTo(1.9, within(1e-9));
    assertThat(result.get("bound").doubleValue()).isBetween(1.9 - 1e-9, 1.901);
    assertThat(result.get("backend").textValue()).isEqualTo(backend);
    assertThat(result.get("strategy").textValue()).isEqualTo(strategy);
    assertThat(result.get("seed").intValue()).isEqualTo(7);
    assertThat(result.get("requested"))
        .hasToString("{\"time_limit\":30,\"abs_gap\":0.001,\"rel_gap\":1.0E-4}");
    assertThat(result.get("inputs").findValuesAsText("sha256"))
        .containsExactly(sha256(spec), sha256(folder.resolve("bank.csv")));
    assertThat(result.get("rules").findValuesAsText("name")).contains("ethics \"é\"");
    assertThat(result.at("/rules/0/values/1"))
        .hasToString(
            "{\"form\":\"2\",\"scope\":\"2\",\"value\":3,\"min\":3,\"max\":3,\"holds\":true}");
    assertThat(result.at("/objective_entries/0/values").findValues("value"))
        .map(value -> Math.round(10 * value.doubleValue()))
        .containsExactlyInAnyOrder(19L, 20L);
    String documentation = Files.readString(Fixtures.ROOT.resolve("docs/output.md"));
    result
        .fieldNames()
        .forEachRemaining(key -> assertThat(documentation).contains("`" + key + "`"));
  }

  @Test
  void anInfeasibleRunKeepsEarlierFormsAside() throws IOException {
    assertThat(ata("assemble", Fixtures.spec(folder, ""), "--out", out).exit()).isZero();
    String forms = Files.readString(out.resolve("forms.csv"));

    Invocation run =
        ata("assemble", Fixtures.LICENSURE.resolve("short-of-items.yaml"), "--out", out);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).startsWith("Infeasible").contains("earlier-run-1");
    assertThat(out.resolve("forms.csv")).doesNotExist();
    assertThat(out.resolve("earlier-run-1/forms.csv")).hasContent(forms);
    JsonNode result = Fixtures.result(out);
    assertThat(result.get("status").textValue()).isEqualTo("infeasible");
    assertThat(result.get("reasons")).isNotEmpty();
    for (String key : new String[] {"objective", "bound", "abs_gap", "rel_gap", "rules"}) {
      assertThat(result.get(key).isNull()).as(key).isTrue();
    }
  }

  @Test
  void aRunThatIsStoppedBeforeItFindsFormsProvesNothing() throws IOException {
    Path spec = Fixtures.LICENSURE.resolve("five-points.yaml");

    Invocation run =
        Invocation.of(
            terminal -> new Ata(terminal, Runnable::run),
            "assemble",
            spec,
            "--out",
            out,
            "--strategy",
            "direct");

    assertThat(run.exit()).as("%s", run).isEqualTo(4);
    assertThat(out.toFile().list())
        .contains("report.html", "result.json")
        .doesNotContain("forms.csv", "forms.xlsx");
    assertThat(Fixtures.result(out).get("status").textValue()).isEqualTo("unknown");
    assertThat(Fixtures.result(out).get("interrupted").booleanValue()).isTrue();
  }

  @Test
  void theBankFlagReplacesTheBankAndIsNeverOverwritten() throws IOException {
    Path spec = Fixtures.spec(folder, "");
    Path bank = Files.move(folder.resolve("bank.csv"), folder.resolve("forms.csv"));

    assertThat(ata("assemble", spec, "--bank", bank, "--out", out).exit()).isZero();
    assertThat(ata("check", spec, out.resolve("forms.csv"), "--bank", bank).exit()).isZero();
    assertThat(ata("assemble", spec, "--bank", bank, "--out", folder).exit()).isEqualTo(2);
    assertThat(bank).hasContent(Fixtures.BANK);
  }

  private static String sha256(Path file) throws Exception {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
  }
}
