package dev.ata.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.bench.report.Report;
import dev.ata.bench.results.Answer;
import dev.ata.bench.results.Cell;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.Journal;
import dev.ata.bench.results.Measurement;
import dev.ata.bench.results.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  @TempDir Path folder;

  private static Measurement run(
      String problem, String contender, int seed, String status, double seconds, boolean verified) {
    String[] words = contender.split(" ");
    return new Measurement(
        new Cell(Cell.SOLVE, problem, "", words[0], words[1], seed),
        20,
        seconds,
        null,
        new Answer(
            status,
            0.5,
            0.0,
            0.5,
            verified,
            List.of(new Answer.Point(seconds, 0.5)),
            "",
            problem.endsWith(Cell.REVISED) ? 3.0 : null,
            List.of()),
        new Invocation("today", "ata-bench/run", "a machine", "a system", "a JVM"));
  }

  private static Measurement solved(String problem, String contender, double seconds) {
    return run(problem, contender, 1, "optimal", seconds, true);
  }

  private static Measurement stopped(String problem, String contender) {
    return run(problem, contender, 1, "feasible", 20.7, true);
  }

  @Test
  void aMedianIsExactOnlyIfCensoredRunsCannotMoveIt() {
    Time limit = stopped("p", "direct a").time();
    Time quick = new Time(2, false);
    assertThat(Time.median(List.of(quick, limit, new Time(4, false)))).hasToString("4 s");
    assertThat(Time.median(List.of(quick, limit, limit))).hasToString("> 20 s");
    assertThat(Time.median(List.of(quick, limit))).hasToString("> 11 s");
    assertThat(Time.median(List.of(new Time(1, true), quick, new Time(9, false))))
        .hasToString("> 2 s");
    assertThat(Time.median(List.of(quick, Time.NEVER, Time.NEVER))).hasToString("failed");
  }

  @Test
  void formsThatFailTheVerifierAreNoSolution() {
    assertThat(run("p", "auto a", 1, "optimal", 1, false).time()).isEqualTo(Time.NEVER);
  }

  @Test
  void ratiosClaimNoMoreThanIsKnown() {
    Time limit = new Time(20, true);
    assertThat(limit.over(new Time(3, false))).isEqualTo("at least 6.66");
    assertThat(new Time(3, false).over(limit)).isEqualTo("at most 0.15");
    assertThat(limit.over(limit)).isEqualTo("unknown");
    assertThat(Time.NEVER.over(new Time(3, false))).isEqualTo("unknown");
  }

  @Test
  void theSummaryTakesTheBestDirectBackendAndScalesFromThreePoints() {
    var report =
        new Report(
            List.of(
                solved("three-points", "auto a", 0.5),
                stopped("three-points", "direct a"),
                solved("three-points", "direct b", 10),
                solved("large", "auto a", 2),
                stopped("large", "direct a")),
            List.of());
    assertThat(report.text())
        .contains("direct b, best of 2", " 20 times as fast", "at least 10 times as fast")
        .containsPattern("large +auto a +2 s +4 +1/1");
  }

  @Test
  void aRunAtItsLimitShowsItsGapsAndThoseOfItsGroups() {
    Measurement base = solved("three-points", "auto a", 0.5);
    var answer =
        new Answer(
            "feasible",
            8.0,
            8.2,
            0.2,
            true,
            List.of(),
            "",
            null,
            List.of(
                new Answer.Group("easy", 8.0, 8.2),
                new Answer.Group("hard", 10.0, 10.01),
                new Answer.Group("free", null, null)));
    var open =
        new Measurement(stopped("p", "auto a").cell(), 10, 10.3, null, answer, base.invocation());
    assertThat(new Report(List.of(base, open), List.of()).text())
        .containsPattern("p +auto a +> 10 s +at least 20 +0/1 +1/1 +8 +8.2 +0.2 +2.5 ")
        .containsPattern("group easy +8 +8.2 +0.2 +2.5\n")
        .containsPattern("group hard +10 +10.01 +0.01 +0.1\n")
        .doesNotContain("free");
  }

  @Test
  void aTimeIsNoMultipleOfAnotherCommands() {
    Measurement run = solved("p", "auto a", 2);
    var later =
        new Measurement(
            run.cell(),
            20,
            2,
            null,
            run.answer(),
            new Invocation("tomorrow", "ata-bench/run", "a machine", "a system", "a JVM"));
    assertThat(new Report(List.of(solved("three-points", "auto a", 0.5), later), List.of()).text())
        .containsPattern("p +auto a +2 s +- +1/1");
  }

  @Test
  void aJournalWithoutGroupsStillLoads() throws IOException {
    var journal = new Journal(folder);
    journal.add(stopped("p", "auto a"));
    Path file = folder.resolve("runs.jsonl");
    assertThat(file).content().contains(",\"groups\":[]");
    Files.writeString(file, Files.readString(file).replace(",\"groups\":[]", ""));
    assertThat(journal.runs(warning -> {})).containsExactly(stopped("p", "auto a"));
  }

  @Test
  void aRevisionIsSetAgainstItsOwnAssembly() {
    var report =
        new Report(
            List.of(
                solved("p", "auto a", 2),
                solved("q", "auto a", 1),
                solved("p revised", "auto a", 3)),
            List.of());
    assertThat(report.text())
        .containsOnlyOnce("times as long")
        .contains(" 1.5 times as long, with 3 changes");
  }

  @Test
  void theJournalKeepsTheLatestOfACellAndSurvivesACutLine() throws IOException {
    var journal = new Journal(folder);
    journal.add(stopped("p", "auto a"));
    journal.add(stopped("q", "auto a"));
    Files.writeString(folder.resolve("runs.jsonl"), "\n{\"cell\":{", StandardOpenOption.APPEND);
    journal.add(solved("p", "auto a", 1));
    List<String> warnings = new ArrayList<>();
    assertThat(journal.runs(warnings::add))
        .containsExactly(solved("p", "auto a", 1), stopped("q", "auto a"));
    assertThat(warnings).hasSize(1);
  }

  @Test
  void differentLimitsAreNoted() {
    Measurement one = stopped("p", "auto a");
    var other =
        new Measurement(
            stopped("p", "direct a").cell(), 5, 5, null, one.answer(), one.invocation());
    assertThat(new Report(List.of(one, other), List.of()).text())
        .contains("differ between runs: 5 s, 20 s");
  }

  @Test
  void filesKeepTextAsTextAndGiveNoTimeToAnUnsolvedRun() throws IOException {
    String name = "=<b>'x',%s";
    new Report(List.of(stopped(name, "auto a")), List.of()).write(folder);
    assertThat(Files.readString(folder.resolve("results.csv")))
        .contains("\"'" + name + "\"", "feasible,false,,20.7,");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("=&lt;b&gt;&#39;x&#39;,%s", "&gt; 20 s", "<svg")
        .doesNotContain("=<b>", "NaN", "Infinity", "http:", "https:");
    JsonNode json = new ObjectMapper().readTree(folder.resolve("results.json").toFile());
    assertThat(json.at("/runs/0/cell/problem").asText()).isEqualTo(name);
    assertThat(json.at("/runs/0/invocation/hardware").asText()).isEqualTo("a machine");
  }
}
