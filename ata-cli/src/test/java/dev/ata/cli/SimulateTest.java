package dev.ata.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ata.adaptive.SimulatedTest;
import dev.ata.adaptive.Simulation;
import dev.ata.assembly.Assembly;
import dev.ata.report.SimulationFolder;
import dev.ata.report.SimulationReport;
import dev.ata.solver.Cancellation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the summary of {@code ata simulate} to its own tables, on a small synthetic bank. */
class SimulateTest {
  private static final String RULES =
      "length: 4\nrules: [{name: topics, count: all, per: TOPIC, equals: 2}]\n";
  private static final String PLAIN = RULES + "scoring: {cuts: [0.3]}\nadaptive: {}\n";
  private static final List<String> TABLES = List.of("tests.csv", "examinees.csv", "exposure.csv");

  @TempDir Path folder;

  private Path spec(String keys) throws IOException {
    var bank = new StringBuilder("ID,TOPIC,A,B\n");
    for (int item = 0; item < 24; item++) {
      bank.append(
          "i"
              + item
              + ","
              + item % 2
              + ","
              + (1 + item % 5 / 4.0)
              + ","
              + (item - 12) / 6.0
              + "\n");
    }
    Files.writeString(folder.resolve("bank.csv"), bank);
    return Files.writeString(
        folder.resolve("spec.yaml"),
        "bank: {file: bank.csv, id: ID, irt: {model: 2pl, a: A, b: B}}\n" + keys);
  }

  private Invocation simulate(String keys, Object... flags) throws IOException {
    return Invocation.ata(
        Stream.concat(
                Stream.of("simulate", spec(keys), "--out", folder.resolve("out")), Stream.of(flags))
            .toArray());
  }

  private Invocation replay(String table) throws IOException {
    return simulate(PLAIN, "--responses", Files.writeString(folder.resolve("answers.csv"), table));
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  private List<String[]> rows(String name) throws IOException {
    return read(name).lines().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(read("result.json"));
  }

  private List<Object> outputs() throws IOException {
    List<Object> all = new ArrayList<>(List.of(((ObjectNode) json()).without("time").toString()));
    for (String name : TABLES) {
      all.add(read(name));
    }
    return all;
  }

  private void assertFigure(String pointer, double expected) throws IOException {
    assertThat(json().at(pointer).isNumber()).as(pointer).isTrue();
    assertThat(json().at(pointer).doubleValue()).as(pointer).isCloseTo(expected, within(1e-7));
  }

  @Test
  void theSummaryFollowsFromTheTables() throws IOException {
    assertThat(simulate(PLAIN, "--examinees", 80).exit()).isZero();

    List<double[]> people =
        rows("examinees.csv").stream()
            .map(row -> Stream.of(row).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertThat(people.stream().map(row -> (int) row[0]))
        .isEqualTo(IntStream.rangeClosed(1, 80).boxed().toList());
    assertFigure("/bias", people.stream().mapToDouble(row -> row[2] - row[1]).sum() / 80);
    assertFigure(
        "/rmse",
        Math.sqrt(people.stream().mapToDouble(row -> Math.pow(row[2] - row[1], 2)).sum() / 80));
    assertFigure(
        "/classification/0/false_pass",
        people.stream().filter(row -> row[1] < 0.3 && row[2] >= 0.3).count() / 80.0);
    assertFigure(
        "/classification/0/accuracy",
        people.stream().filter(row -> (row[1] < 0.3) == (row[2] < 0.3)).count() / 80.0);
    assertThat(json().get("by_ability"))
        .hasSizeGreaterThan(5)
        .allSatisfy(
            band ->
                assertThat(
                        people.stream()
                            .filter(
                                row ->
                                    row[1] >= band.get("from").asDouble(-99)
                                        && row[1] < band.get("to").asDouble(99))
                            .mapToDouble(row -> row[2] - row[1])
                            .average()
                            .orElseThrow())
                    .isCloseTo(band.get("bias").doubleValue(), within(1e-7)));

    Map<String, List<String>> tests = new HashMap<>();
    rows("tests.csv")
        .forEach(row -> tests.computeIfAbsent(row[0], name -> new ArrayList<>()).add(row[2]));
    long shared = 0;
    for (List<String> one : tests.values()) {
      for (List<String> other : tests.values()) {
        shared += one.stream().filter(other::contains).count();
      }
    }
    assertFigure("/exposure/overlap", (shared - 80 * 4) / (80 * 79 * 4.0));
    assertThat(rows("exposure.csv"))
        .hasSize(24)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row[1]))
                    .isEqualTo(
                        tests.values().stream().filter(test -> test.contains(row[0])).count()
                            / 80.0));
    assertFigure(
        "/exposure/unused_share",
        rows("exposure.csv").stream().filter(row -> row[1].equals("0")).count() / 24.0);
    assertFigure("/audit/broken", 0);
    assertThat(read("report.html"))
        .contains("Simulated 80 tests", "Error by ability")
        .doesNotContain("NaN");
  }

  @Test
  void theThreadsChangeNothingAndTheSeedDoes() throws IOException {
    simulate(PLAIN, "--examinees", 120, "--threads", 1);
    List<Object> expected = outputs();
    simulate(PLAIN, "--examinees", 120, "--threads", 5);
    assertThat(outputs()).isEqualTo(expected);
    simulate(PLAIN, "--examinees", 120, "--seed", 2);
    assertThat(outputs()).doesNotContainAnyElementsOf(expected);
  }

  @Test
  void aReplayOfTheTestsGivesThemAgainWithoutAbilities() throws IOException {
    simulate(PLAIN, "--examinees", 9, "--theta", -1.5);
    assertThat(rows("examinees.csv")).allMatch(row -> row[1].equals("-1.5"));
    String tests = read("tests.csv").replace("\n1,", "\n'=Zoë<b>,");
    assertThat(simulate(PLAIN, "--responses", folder.resolve("out/tests.csv")).err())
        .contains("would overwrite it");

    assertThat(
            replay(tests.replace(',', ';').replace("examinee", "Examinee ").replace("\n", "\r\n"))
                .exit())
        .isZero();

    assertThat(read("tests.csv")).isEqualTo("\ufeff" + tests);
    assertThat(rows("examinees.csv")).hasSize(9).allMatch(row -> row[1].isEmpty());
    assertThat(json().get("rmse").isNull()).isTrue();
    assertThat(json().at("/classification/0/accuracy").isNull()).isTrue();
    assertThat(read("report.html")).contains("=Zoë&lt;b&gt;").doesNotContain("NaN");
  }

  @Test
  void badResponsesAreRefusedAndTheEarlierFilesStay() throws IOException {
    simulate(PLAIN, "--examinees", 1);
    List<Object> earlier = outputs();
    String first = rows("tests.csv").get(0)[2];
    Map<String, String> faults =
        Map.of(
            "a,i99,1",
            ":2: the bank has no item \"i99\"",
            "a,i1,1\na,i2,2",
            ":3: the score on item \"i2\" is \"2\". Give a whole number from 0 to 1.",
            "a,i1,0.5",
            ":2: the score on item",
            "a,i1,yes",
            ":2: the score on item",
            "a,i1,1\nb,i1,1\na,i1,0",
            ":4: examinee \"a\" has item \"i1\" on line 2 too",
            "a,i1,1\n,i2,1",
            ":3: the examinee is blank",
            "a,i0,1",
            ":2: the test gives examinee \"a\" item \"" + first + "\", and none",
            "a,i0,1\na," + first + ",NA",
            ":3: the test gives examinee \"a\" item \"" + first + "\", and its score is \"NA\"");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Invocation run = replay("examinee,item,score\n" + fault.getKey() + "\n");
      assertThat(run.err()).contains("answers.csv" + fault.getValue());
      assertThat(run.exit()).isEqualTo(2);
    }
    assertThat(replay("examinee,item,points\na,i1,1\n").err())
        .contains("answers.csv:1: there is no column \"score\"");
    assertThat(simulate(PLAIN, "--responses", "answers.csv", "--theta", 1).err())
        .contains("Remove it, or --theta.");
    assertThat(simulate(RULES).err()).contains("no key \"adaptive\"");
    assertThat(outputs()).isEqualTo(earlier);
    assertThat(folder.resolve("out").toFile().list()).hasSize(5);
  }

  @Test
  void aSpecificationWithoutAValidTestIsDiagnosed() throws IOException {
    simulate(PLAIN, "--examinees", 1);
    Invocation run = simulate(PLAIN.replace("equals: 2", "equals: 3"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("topics");
    assertThat(folder.resolve("out").toFile().list())
        .containsOnly("report.html", "result.json", "earlier-run-1");
    assertThat(folder.resolve("out/earlier-run-1/tests.csv")).isNotEmptyFile();
  }

  @Test
  void assemblingAndSimulatingMoveEachOthersFilesAside() throws IOException {
    Path out = folder.resolve("out");
    Files.writeString(Files.createDirectory(out).resolve("exposure.csv"), "mine");
    Invocation.ata("assemble", spec(RULES), "--out", out);
    assertThat(read("exposure.csv")).isEqualTo("mine");
    simulate(PLAIN, "--examinees", 1);
    assertThat(out.resolve("earlier-run-1/forms.csv")).exists();
    Invocation.ata("assemble", spec(RULES), "--out", out);
    assertThat(out.resolve("earlier-run-2").toFile().list()).containsAll(TABLES).hasSize(5);
  }

  @Test
  void itWarnsOfOneFormForAllAndOfExposureThatTheRulesCause() throws IOException {
    assertThat(simulate(RULES + "adaptive: {refresh: never}", "--examinees", 3).err())
        .contains("every examinee got the same form");
    Invocation run =
        simulate(
            "length: 2\nrules: [{include: ID == \"i0\"}, {count: 'ID in [\"i1\", \"i2\"]', min: 1}]\nadaptive: {exposure: {max: 0.2}}",
            "--examinees",
            100);
    assertThat(run.err()).contains("passed it by more than sampling error");
    assertThat(json().at("/exposure/forced_items").toString()).isEqualTo("[\"i0\"]");
    assertThat(json().at("/exposure/overexposed_items").toString())
        .containsAnyOf("i1", "i2")
        .doesNotContain("i0");
  }

  @Test
  void aCancelledRunKeepsTheExamineesThatAreFinished() throws IOException {
    Path spec = spec(PLAIN);
    Simulation simulation =
        Simulation.of(Assembly.read(spec)).withExaminees(Simulation.MOST_EXAMINEES);
    var cancellation = new Cancellation();
    try (var out = SimulationFolder.open(folder.resolve("out"), simulation, warning -> {})) {
      out.publish(
          SimulationReport.of(
              simulation.run(
                  cancellation,
                  new Simulation.Listener() {
                    @Override
                    public void finished(SimulatedTest test) {
                      out.add(test);
                      if (test.examinee().equals("7")) {
                        cancellation.cancel();
                      }
                    }
                  })));
    }
    int finished = json().get("examinees").intValue();
    assertThat(json().get("interrupted").booleanValue()).isTrue();
    assertThat(rows("examinees.csv")).hasSize(finished).hasSizeGreaterThanOrEqualTo(7);
    assertThat(rows("tests.csv")).hasSize(4 * finished);

    assertThat(
            Invocation.of(
                    terminal -> new Ata(terminal, Runnable::run),
                    "simulate",
                    spec,
                    "--out",
                    folder.resolve("out"))
                .exit())
        .isEqualTo(4);
    assertThat(rows("examinees.csv")).hasSize(finished);
  }

  @Test
  void aLimitThatCannotBeKeptIsToldOnceAndBeforeTheFirstExaminee() throws IOException {
    String keys = "length: 4\nadaptive: {exposure: {max: 0.1}}";
    List<String> heard = new ArrayList<>();
    Simulation.of(Assembly.read(spec(keys)))
        .withExaminees(1)
        .run(
            new Cancellation(),
            new Simulation.Listener() {
              @Override
              public void warning(String message) {
                heard.add(message);
              }

              @Override
              public void finished(SimulatedTest test) {
                heard.add("finished");
              }
            });
    assertThat(heard).hasSize(2).first().asString().contains("is not kept");
    assertThat(simulate(keys, "--examinees", 1).err()).containsOnlyOnce("is not kept");
  }
}
