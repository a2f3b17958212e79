package dev.ata.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.assembly.Assembly;
import dev.ata.model.LinearProgram;
import dev.ata.solver.Backend;
import dev.ata.solver.BackendResult;
import dev.ata.solver.Feature;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Solvers;
import dev.ata.solver.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
  /** The optimum is 2, at (1, 0). */
  private static final String MODEL =
      "Maximize\n 2 x + y\nSubject To\n x + y <= 1\nBinaries\n x y\nEnd\n";

  private static final Solver RIGHT = mock("right", () -> optimal(2, 1, 0));
  private static final Solver CRASHING =
      mock(
          "crashing",
          () -> {
            throw new IllegalStateException("<\"broken\">, \0 & gone");
          });
  private static final Solver UNLICENSED =
      Solver.of(new Mock("unlicensed", () -> optimal(2, 1, 0), false));

  @TempDir Path folder;
  private Runnable stop = () -> {};

  private record Mock(String id, Supplier<BackendResult> answer, boolean licensed)
      implements Backend {
    @Override
    public String version() {
      return "=1";
    }

    @Override
    public Set<Feature> features() {
      return Set.of();
    }

    @Override
    public void prepare() {
      if (!licensed) {
        throw new SolverException("There is no licence. Get one.");
      }
    }

    @Override
    public BackendResult solve(LinearProgram program, Options options) {
      return answer.get();
    }
  }

  private static Solver mock(String id, Supplier<BackendResult> answer) {
    return Solver.of(new Mock(id, answer, true));
  }

  private static BackendResult optimal(double bound, double... point) {
    return BackendResult.finished(Termination.OPTIMAL).withValues(point).withBound(bound);
  }

  private Invocation compare(List<Solver> solvers, String... flags) throws IOException {
    return compare(Files.writeString(folder.resolve("m.lp"), MODEL), solvers, flags);
  }

  private Invocation compare(Path input, List<Solver> solvers, String... flags) {
    return Invocation.of(
        terminal ->
            new Ata(
                terminal, List.of(new CompareCommand(terminal, action -> stop = action, solvers))),
        Stream.concat(Stream.of("compare", input, "--out", folder), Stream.of(flags)).toArray());
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(folder.resolve("compare.json").toFile());
  }

  @Test
  void eachFalseClaimExitsWithOneAndNamesBothSides() throws IOException {
    Map<String, BackendResult> claims =
        Map.of(
            "wrong (seed 1) claims the bound 1.0, but right (seed 1) has a valid solution of 2.0",
                optimal(1, 0, 1),
            "wrong (seed 1) claims the bound 1.5, but right",
                BackendResult.stoppedBy(Limit.TIME).withBound(1.5),
            "wrong (seed 1) says infeasible, but right",
                BackendResult.finished(Termination.INFEASIBLE),
            "wrong (seed 1) says unbounded, but right",
                BackendResult.finished(Termination.UNBOUNDED),
            "Backend wrong returned an invalid solution", optimal(3, 1, 1));
    for (var claim : claims.entrySet()) {
      Invocation run = compare(List.of(mock("wrong", claim::getValue), RIGHT));
      assertThat(run.exit()).as(claim.getKey()).isEqualTo(1);
      assertThat(run.out()).contains(claim.getKey());
      assertThat(json().at("/contradictions").size()).isEqualTo(1);
      assertThat(json().at("/contradictions/0/claimant/backend").asText()).isEqualTo("wrong");
      assertThat(Files.readString(folder.resolve("compare.xml"))).containsOnlyOnce("<failure ");
    }
  }

  @Test
  void limitsCrashesAndRoundingAreNoDisagreement() throws Exception {
    Invocation run =
        compare(
            List.of(
                CRASHING,
                UNLICENSED,
                RIGHT,
                mock(
                    "slow",
                    () ->
                        BackendResult.stoppedBy(Limit.TIME)
                            .withValues(new double[] {0, 1})
                            .withBound(2 - 1e-7)),
                mock("empty", () -> BackendResult.stoppedBy(Limit.TIME))));
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains(
            "feasible (time limit)",
            "unlicensed skipped: There is no licence",
            "No contradiction among 3");
    assertThat(json().findValuesAsText("status"))
        .containsExactly("failed", "skipped", "optimal", "feasible", "unknown");
    assertThat(Files.readString(folder.resolve("compare.csv")))
        .contains("\nright,'=1,1,optimal,2.0,2.0,0.0,0.0,", "<\"\"broken\"\">");
    var suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("compare.xml").toFile())
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors", "skipped").map(suite::getAttribute))
        .containsExactly("5", "0", "1", "1");
  }

  @Test
  void aNamedBackendThatCannotRunOrNoResultAtAllExitsWithFive() throws IOException {
    assertThat(compare(List.of(RIGHT, UNLICENSED), "--backends", "right,unlicensed").exit())
        .isEqualTo(5);
    assertThat(compare(List.of(CRASHING, UNLICENSED)).exit()).isEqualTo(5);
  }

  @Test
  void anInterruptKeepsTheRunsSoFar() throws IOException {
    Solver interrupted =
        mock(
            "interrupted",
            () -> {
              stop.run();
              return BackendResult.stoppedBy(Limit.CANCELLED);
            });
    Invocation run = compare(List.of(RIGHT, interrupted, CRASHING), "--seeds", "2", "--seed", "7");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("Interrupted").doesNotContain("crashing");
    assertThat(json().findValuesAsText("seed")).containsExactly("7", "8", "7");
  }

  @Test
  void badInputExitsWithTwo() throws IOException {
    assertThat(compare(List.of(RIGHT), "--backends", "rihgt").err())
        .contains("The backends are right");
    assertThat(compare(List.of(RIGHT), "--bank", "bank.csv").exit()).isEqualTo(2);
    assertThat(compare(folder.resolve("absent.mps"), List.of(RIGHT)).err())
        .contains("no such file");
    Invocation run =
        compare(Files.writeString(folder.resolve("bad.lp"), "Min\n x y\nEnd"), List.of(RIGHT));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("bad.lp:2: ");
  }

  @Test
  void realBackendsAgreeOnASpec() throws IOException {
    Path spec = Fixtures.spec(folder, "objective: {maximize: [{sum: P}]}");
    Invocation run = Invocation.ata("compare", spec, "--backends", "scip,cpsat", "--out", folder);
    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(json().findValuesAsText("status")).containsExactly("optimal", "optimal");
    assertThat(json().at("/runs/0/objective").asDouble())
        .isCloseTo(json().at("/runs/1/objective").asDouble(), within(1e-9));
  }

  private Invocation compareSeveral(List<Solver> solvers, String... names) throws IOException {
    return compare(
        solvers,
        Stream.of(names).map(name -> folder.resolve(name).toString()).toArray(String[]::new));
  }

  @Test
  void anUnreadableInputLosesNoOtherResult() throws Exception {
    Files.writeString(folder.resolve("bad.lp"), "Min\n x y\nEnd");
    Files.writeString(folder.resolve("a&b,c"), MODEL);
    Invocation run =
        compareSeveral(
            List.of(RIGHT, mock("also", () -> optimal(2, 1, 0))),
            "bad.lp",
            "absent.yaml",
            "a&b,c",
            "m.lp");
    assertThat(run.exit()).as(run.toString()).isEqualTo(2);
    assertThat(run.out())
        .containsOnlyOnce("objective")
        .contains("bad.lp:2: ", "No contradiction among 2 backends on 2 of 4 inputs");
    assertThat(json().at("/inputs/1/error").asText()).contains("bad.lp:2: ");
    assertThat(json().at("/inputs/3/runs/1/objective").asDouble()).isEqualTo(2);
    List<String> rows = Files.readAllLines(folder.resolve("compare.csv"));
    assertThat(rows).hasSize(7);
    assertThat(rows.get(0)).endsWith(",detail,input");
    assertThat(rows.get(3)).startsWith(",,,error,,,,,,,");
    assertThat(rows.get(6)).endsWith("a&b,c\"");
    var suites =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("compare.xml").toFile());
    assertThat(
            Stream.of("testsuites", "testsuite", "testcase", "error")
                .map(tag -> suites.getElementsByTagName(tag).getLength()))
        .containsExactly(1, 4, 6, 2);
    assertThat(Files.readString(folder.resolve("compare.html")))
        .contains("Tasks: 2", "a&amp;b,c", "Not compared: ")
        .doesNotContain("a&b", "NaN", "Infinity", "<script", "http:", "https:");
  }

  @Test
  void aContradictionOutranksAnUnreadableInputAndIsNotCountedAsSolved() throws IOException {
    Invocation run =
        compareSeveral(List.of(RIGHT, mock("wrong", () -> optimal(1, 0, 1))), "absent.lp");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("Contradiction on " + folder.resolve("m.lp"));
    assertThat(Files.readString(folder.resolve("compare.html")))
        .containsSubsequence("verdict bad", ">right<", ">1 of 1<", ">wrong<", ">0 of 1<");
  }

  @Test
  void anInputThatNoBackendAnswersExitsWithFive() throws IOException {
    Files.writeString(folder.resolve("n.lp"), MODEL);
    var answers = new ArrayDeque<>(List.of(optimal(2, 1, 0)));
    Invocation run = compareSeveral(List.of(mock("once", answers::remove)), "n.lp");
    assertThat(run.exit()).isEqualTo(5);
    assertThat(run.out()).contains("No backend answered on " + folder.resolve("n.lp"));
  }

  @Test
  void anInterruptStartsNoFurtherInput() throws IOException {
    Solver interrupted =
        mock(
            "interrupted",
            () -> {
              stop.run();
              return BackendResult.stoppedBy(Limit.CANCELLED);
            });
    assertThat(compareSeveral(List.of(RIGHT, interrupted), "absent.lp").exit()).isZero();
    assertThat(json().at("/interrupted").asBoolean()).isTrue();
    assertThat(json().at("/inputs").size()).isEqualTo(1);
  }

  @Test
  void noInputIsReplacedByAReport() throws IOException {
    Path model = Files.writeString(folder.resolve("compare.xml"), MODEL);
    assertThat(compareSeveral(List.of(RIGHT), "compare.xml").exit()).isEqualTo(2);
    assertThat(model).hasContent(MODEL);
    Path bank = Files.writeString(folder.resolve("compare.csv"), "ID\na\nb\n");
    Files.writeString(folder.resolve("s.yaml"), "bank: {file: compare.csv, id: ID}\nlength: 1");
    assertThat(compareSeveral(List.of(RIGHT), "s.yaml").exit()).isEqualTo(2);
    assertThat(bank).hasContent("ID\na\nb\n");
  }

  @Test
  void whatTheModelLeavesOutOfASpecificationIsNoContradiction() throws IOException {
    // The best four meet the model's counts, but no order of them alternates in both columns.
    Files.writeString(
        folder.resolve("bank.csv"),
        "ID,KEY,AREA,P\na,A,x,9\nb,A,y,8\nc,B,x,7\nd,B,y,6\ne,C,z,2\nf,D,w,1\n");
    String start = "bank: {file: bank.csv, id: ID}\nobjective: {maximize: [{sum: P}]}\n";
    Path order =
        Files.writeString(
            folder.resolve("order.txt"),
            start + "length: 4\norder: {max_run: {KEY: 1, AREA: 1}}\n");
    Path groups =
        Files.writeString(
            folder.resolve("groups"),
            start + "forms: [{name: short, length: 1}, {name: long, length: 3}]\n");
    Invocation run =
        compare(groups, List.of(Solvers.get("scip"), Solvers.get("cpsat")), order.toString());
    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(json().findValuesAsText("status")).hasSize(4).containsOnly("optimal");
    assertThat(json().findValuesAsText("objective")).containsExactly("9.0", "9.0", "30.0", "30.0");
    assertThat(Assembly.read(order).assemble().objective().orElseThrow()).isLessThan(30);
  }
}
