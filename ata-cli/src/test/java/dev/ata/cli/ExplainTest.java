package dev.ata.cli;

import static dev.ata.cli.Invocation.ata;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Attempt;
import dev.ata.assembly.Result;
import dev.ata.assembly.RunListener;
import dev.ata.assembly.Status;
import dev.ata.cli.terminal.Terminal;
import dev.ata.solver.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that end without forms, and the commands that ask about a bank. */
class ExplainTest {
  /** The bank has four ethics items, and two forms would need six. */
  private static final String SHORT = "rules: [{name: ethics, count: AREA == \"ethics\", min: 3}]";

  private static final String[] HOSTILE = {"<script>alert(1)</script>", "=SUM(A1)", "@x", "+cmd"};

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void chooseOutputFolder() {
    out = folder.resolve("out");
  }

  @ParameterizedTest
  @CsvSource({"short-of-items.yaml,usage", "conflict.yaml,information at the top"})
  void aPrintedRepairMakesTheExampleFeasible(String name, String culprit) throws IOException {
    Path spec = Fixtures.LICENSURE.resolve(name);

    Invocation run = ata("assemble", spec, "--out", out);

    assertThat(run.exit()).as("%s", run).isEqualTo(3);
    assertThat(run.err()).contains("Looking for the conflict");
    assertThat(run.out()).contains("\n  " + culprit + ": ", "It is proved minimal", "  1. ");
    assertThat(Fixtures.result(out).get("conflict")).map(JsonNode::textValue).contains(culprit);
    String repair =
        run.out().lines().filter(line -> line.startsWith("  1. ")).findFirst().orElseThrow();
    Matcher change =
        Pattern.compile("the (min|max) of \"(.*?)\" from (\\S+) to (\\S+)\\.(?: |$)")
            .matcher(repair);
    String yaml = Files.readString(spec);
    while (change.find()) {
      yaml =
          yaml.replaceFirst(
              "(name: " + Pattern.quote(change.group(2)) + ",.*" + change.group(1) + ": )[^,}]+",
              "$1" + change.group(4));
    }
    Path repaired = Files.writeString(folder.resolve("repaired.yaml"), yaml);
    Invocation again =
        ata("assemble", repaired, "--bank", Fixtures.LICENSURE.resolve("bank.csv"), "--out", out);
    assertThat(again.exit()).as("%s%n%s", repair, again).isZero();
    assertThat(Fixtures.result(out).get("conflict").isNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"auto,scip", "direct,scip", "direct,cpsat", "direct,highs", "auto,cbc"})
  void theResultFileHasTheDiagnosis(String strategy, String backend) throws IOException {
    Path spec = Fixtures.spec(folder, SHORT);

    Invocation run =
        ata("assemble", spec, "--out", out, "--strategy", strategy, "--backend", backend);

    assertThat(run.exit()).as("%s", run).isEqualTo(3);
    assertThat(run.out())
        .containsOnlyOnce("ethics needs 3 × 2 = 6 items; the bank has 4")
        .contains("is at least 3 on each form", "usage: each of 9 items is on at most 1 form");
    assertThat(out.toFile().list()).containsOnly("report.html", "result.json");
    JsonNode result = Fixtures.result(out);
    assertThat(result.get("conflict")).map(JsonNode::textValue).containsOnly("ethics", "usage");
    assertThat(result.get("conflict_minimal").booleanValue()).isTrue();
    assertThat(result.at("/shortages/0").toString())
        .startsWith(
            "{\"rule\":\"ethics\",\"bound\":\"min\",\"unit\":\"matches\",\"demand\":6,\"supply\":4,");
    assertThat(repair(result, "change_rules").get("changes"))
        .hasToString(
            "[{\"rule\":\"ethics\",\"change\":\"min\",\"from\":3,\"to\":2,\"share\":false}]");
    assertThat(repair(result, "fewer_forms").get("forms")).hasToString("[\"1\"]");
  }

  @Test
  void writingTheItemsOfARepairMakesItFeasible() throws IOException {
    Path spec = Fixtures.spec(folder, SHORT);
    assertThat(ata("assemble", spec, "--out", out).out()).contains("Items to resemble: ");

    var bank = new StringBuilder(Fixtures.BANK);
    for (JsonNode items : repair(Fixtures.result(out), "write_items").get("new_items")) {
      String like = items.get("like").textValue() + ",";
      String row =
          Fixtures.BANK.lines().filter(line -> line.startsWith(like)).findFirst().orElseThrow();
      for (int copy = 0; copy < items.get("count").intValue(); copy++) {
        bank.append(copy).append(row).append('\n');
      }
    }
    Files.writeString(folder.resolve("bank.csv"), bank);

    assertThat(ata("assemble", spec, "--out", out).exit()).isZero();
  }

  @Test
  void anInterruptedDiagnosisStillEndsInfeasible() throws IOException {
    var stop = new AtomicReference<Runnable>();
    var quiet = new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
    var watching =
        new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8) {
          @Override
          public void print(String text) {
            if (text.startsWith("Proved infeasible")) {
              stop.get().run();
            }
          }
        };

    Exit exit =
        new Ata(new Terminal(quiet, watching, false), stop::set)
            .run("assemble", Fixtures.spec(folder, SHORT).toString(), "--out", out.toString());

    assertThat(exit).isEqualTo(Exit.INFEASIBLE);
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    JsonNode result = Fixtures.result(out);
    assertThat(result.get("diagnosis_cut_short").booleanValue()).isTrue();
    assertThat(result.get("conflict")).map(JsonNode::textValue).contains("ethics", "usage");
    assertThat(result.get("conflict_minimal").booleanValue()).isFalse();
  }

  @Test
  void aFailedDiagnosisIsOnlyAWarning() throws IOException {
    Path spec =
        Fixtures.spec(
            folder, "rules: [{count: AREA == \"ethics\", min: 3}]\nsolver: {time_limit: 4}");
    List<String> warnings = new ArrayList<>();

    Result result =
        Assembly.read(spec)
            .assembleAndExplain(
                new Cancellation(),
                new RunListener() {
                  @Override
                  public void diagnosisStarted(Duration limit) {
                    throw new IllegalStateException("given " + limit);
                  }

                  @Override
                  public void warning(String message) {
                    warnings.add(message);
                  }
                });

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.diagnosis()).isEmpty();
    assertThat(warnings)
        .isEqualTo(result.warnings())
        .singleElement()
        .asString()
        .contains("diagnosis failed", "given PT5S");
  }

  /** Six random sums that must all be met exactly: no search settles that in a moment. */
  @Test
  void theClosestAttemptIsNeverTakenForForms() throws IOException {
    var random = new Random(1);
    var bank = new StringBuilder("ID,NOTE,A,B,C,D,E,F\n");
    for (int item = 0; item < 120; item++) {
      bank.append("=item").append(item).append(",=SUM(A1)");
      random.ints(6, 0, 1_000_000).forEach(value -> bank.append(',').append(value));
      bank.append('\n');
    }
    var yaml =
        new StringBuilder(
            "bank: {file: bank.csv, id: ID}\nlength: 40\nsolver: {time_limit: 1}\nrules:\n");
    "ABCDEF"
        .chars()
        .forEach(
            column ->
                yaml.append("  - {sum: ").append((char) column).append(", equals: 20000000}\n"));
    Files.writeString(folder.resolve("bank.csv"), bank);
    Path spec = Files.writeString(folder.resolve("spec.yaml"), yaml);

    Invocation run = ata("assemble", spec, "--out", out);

    assertThat(run.exit()).as("%s", run).isEqualTo(4);
    assertThat(run.out()).contains("Closest attempt: NOT VALID FORMS", "Broken: ");
    assertThat(out.toFile().list())
        .containsOnly("closest-attempt.csv", "report.html", "result.json");
    JsonNode result = Fixtures.result(out);
    assertThat(result.get("rules").isNull()).isTrue();
    Path attempt = out.resolve(result.at("/closest_attempt/file").textValue());
    assertThat(attempt).content().contains("'=item", "'=SUM(A1)").doesNotContain(",=");
    Invocation check = ata("check", spec, attempt);
    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.out())
        .startsWith("Not valid: " + result.at("/closest_attempt/broken_rules").size() + " of");

    Result inJava = Assembly.read(spec).assemble();
    assertThat(inJava.hasForms()).isFalse();
    Attempt closest = inJava.closestAttempt().orElseThrow();
    assertThat(closest.audit().isValid()).isFalse();
    assertThat(closest.invalidForms()).hasSize(1);

    assertThat(ata("assemble", Fixtures.spec(folder, ""), "--out", out).exit()).isZero();
    assertThat(attempt).doesNotExist();
  }

  @Test
  void hostileTextStaysTextAndIdsComeBack() throws IOException {
    var bank = new StringBuilder("ID,=NOTE\n");
    for (String text : HOSTILE) {
      bank.append(text).append(',').append(text).append('\n');
    }
    Files.writeString(folder.resolve("bank.csv"), bank);
    Path spec =
        Files.writeString(
            folder.resolve("spec.yaml"), "bank: {file: bank.csv, id: ID}\nforms: 2\nlength: 2\n");

    assertThat(ata("assemble", spec, "--out", out).exit()).isZero();

    assertThat(out.resolve("forms.csv"))
        .content()
        .contains(HOSTILE)
        .doesNotContainPattern("(?m)(^|,)\"?[=+@]");
    assertThat(out.resolve("report.html")).content().doesNotContain(HOSTILE[0]);
    for (String forms : List.of("forms.csv", "forms.xlsx")) {
      Invocation check = ata("check", spec, out.resolve(forms), "--out", folder.resolve("check"));
      assertThat(check.exit()).as("%s", check).isZero();
      assertThat(folder.resolve("check/report.html")).content().doesNotContain(HOSTILE[0]);
    }
  }

  @Test
  void theReportOfACheckDisturbsNoRunAndNoInput() throws IOException {
    Path spec = Fixtures.spec(folder, "");
    ata("assemble", spec, "--out", out);
    String report = Files.readString(out.resolve("report.html"));
    Path forms = out.resolve("forms.csv");

    Invocation intoTheRun = ata("check", spec, forms, "--out", out);
    assertThat(intoTheRun.exit()).isEqualTo(2);
    assertThat(intoTheRun.err()).contains("holds a run of assemble");
    assertThat(Files.readString(out.resolve("report.html"))).isEqualTo(report);

    Path oddlyNamed = Files.copy(forms, folder.resolve("report.html"));
    assertThat(ata("check", spec, oddlyNamed, "--out", folder).err()).contains("would overwrite");
    assertThat(oddlyNamed).hasSameBinaryContentAs(forms);

    Path check = out.resolve("check");
    assertThat(ata("check", Fixtures.spec(folder, SHORT), forms, "--out", check).exit())
        .isEqualTo(1);
    assertThat(check.toFile().list()).containsOnly("report.html");
  }

  @Test
  void theInventoryPutsTheTightestRuleFirst() throws IOException {
    Invocation run = ata("inventory", Fixtures.spec(folder, SHORT), "--seed", 2, "--threads", 1);

    assertThat(run.exit()).as("%s", run).isZero();
    assertThat(run.out())
        .startsWith("Infeasible: 1 shortage for 2 forms from 9 items.")
        .containsPattern("tightness\nethics +min +matches +6 +4 +150% +SHORT\n")
        .containsPattern("\nlength +min +matches +6 +9 +67%\n")
        .containsPattern("ability +lowest +typical +highest");
  }

  @Test
  void aLongInventoryHasALineForEachRule() throws IOException {
    var rules = new StringBuilder("rules:\n");
    for (int rule = 1; rule <= 130; rule++) {
      rules.append("  - {name: r" + rule + ", count: AREA == \"ethics\", min: " + rule + "}\n");
    }

    Invocation run = ata("inventory", Fixtures.spec(folder, rules.toString()));

    assertThat(run.out()).contains("128 shortages", "and 118 more, in the table");
    assertThat(run.out().lines())
        .allMatch(line -> line.length() <= 100)
        .filteredOn(line -> line.matches("r\\d+ +min .*"))
        .hasSize(130)
        .first()
        .asString()
        .startsWith("r130 ");
  }

  @Test
  void capacityIsReachedAndProved() throws IOException {
    Invocation run = ata("capacity", Fixtures.spec(folder, ""), "--backend", "highs");

    assertThat(run.exit()).as("%s", run).isZero();
    assertThat(run.out())
        .contains(
            "Reached: 3 forms",
            "Upper bound: 3 forms, proved",
            "For 4 forms: Write 3 new items",
            "objective plays no part");
  }

  @Test
  void anInterruptedQuestionPrintsWhatIsKnown() throws IOException {
    Path spec = Fixtures.spec(folder, "");

    Invocation inventory =
        Invocation.of(terminal -> new Ata(terminal, Runnable::run), "inventory", spec);
    Invocation capacity =
        Invocation.of(terminal -> new Ata(terminal, Runnable::run), "capacity", spec);

    assertThat(inventory.exit()).as("%s", inventory).isZero();
    assertThat(inventory.out()).startsWith("No hard rule is short");
    assertThat(capacity.out()).startsWith("Reached: 0 forms").contains("cut short");
    assertThat(capacity.exit()).isEqualTo(capacity.out().contains("none proved") ? 4 : 0);
  }

  private static JsonNode repair(JsonNode result, String kind) {
    for (JsonNode repair : result.get("repairs")) {
      if (repair.get("kind").textValue().equals(kind)) {
        return repair;
      }
    }
    throw new AssertionError("No " + kind + " in " + result.get("repairs"));
  }
}
