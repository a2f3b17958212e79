package dev.ata.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.gurobi.gurobi.GRB;
import dev.ata.backend.gurobi.Matrix.Side;
import dev.ata.model.Expression;
import dev.ata.model.Model;
import dev.ata.model.Variable;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Findings;
import dev.ata.solver.Limit;
import dev.ata.solver.Options;
import dev.ata.solver.Progress;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.SolverException;
import dev.ata.solver.Termination;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Everything but the calls to Gurobi, with codes and names held against Gurobi's own jar. */
class GurobiRunTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ScriptedSession session = new ScriptedSession();
  private final Engine engine = new Engine(() -> new ScriptedEnvironment(() -> session));
  private final Model model = Model.named("small");
  private final Variable pick = model.binary("pick");
  private final Variable count = model.integer("count", 0, 9);
  private final Variable free = model.continuous("free", -INFINITY, INFINITY);

  GurobiRunTest() {
    model.add("range", pick.plus(count).between(1, 5));
    model.add("no terms", Expression.constant(0).leq(1));
    model.add("equal", free.minus(count).eq(0));
    model.add("most", count.leq(4));
    model.maximize(pick.plus(free.times(2)).plus(10));
  }

  private Solution solve(Options options, int... statuses) {
    for (int status : statuses) {
      session.statuses.add(status);
    }
    return Solver.of(engine).solve(model, options);
  }

  @Test
  void constantsAreGurobis() throws Exception {
    for (Field field : GRB.Status.class.getFields()) {
      assertThat(Status.of(field.getInt(null)).name()).isEqualTo(field.getName());
    }
    assertThat(Session.INFINITY).isEqualTo(GRB.INFINITY);
    assertThat(Session.UNDEFINED).isEqualTo(GRB.UNDEFINED);
    assertThat(model.build().sense().sign()).isEqualTo(GRB.MAXIMIZE);
  }

  @Test
  void loadsRowsAndIndicatorsAsSides() {
    model.addIndicator("if not", pick, false, free.between(1, 2));
    solve(Options.defaults().withStart(new double[] {1, Double.NaN, 2}), GRB.Status.TIME_LIMIT);
    Matrix matrix = session.matrix;
    assertThat(matrix.types).containsExactly(GRB.BINARY, GRB.INTEGER, GRB.CONTINUOUS);
    assertThat(matrix.lower).containsExactly(0, 0, -GRB.INFINITY);
    assertThat(matrix.upper).containsExactly(1, 9, GRB.INFINITY);
    assertThat(matrix.costs).containsExactly(1, 0, 2);
    assertThat(matrix.sides)
        .containsExactly(
            new Side(0, GRB.GREATER_EQUAL, 1),
            new Side(0, GRB.LESS_EQUAL, 5),
            new Side(2, GRB.EQUAL, 0),
            new Side(3, GRB.LESS_EQUAL, 4));
    assertThat(matrix.conditionalSides).containsExactly(new Side(0, '>', 1), new Side(0, '<', 2));
    assertThat(session.start).containsExactly(1, GRB.UNDEFINED, 2);
    assertThat(session.closed).isTrue();
  }

  @Test
  void translatesOptionsAndLetsNativeOnesWin() {
    Options options =
        Options.defaults()
            .withTimeLimit(Duration.ofSeconds(100))
            .withAbsGap(0.5)
            .withSeed(-1)
            .withThreads(3)
            .withWorkLimit(70)
            .withLog(line -> {})
            .withNativeOptions(
                Map.of(
                    "mip_gap",
                    "0.25",
                    "no_such",
                    "1",
                    "Heuristics",
                    "0,5",
                    "MIPFocus",
                    "1.5",
                    "Cutoff",
                    "inf",
                    "Cuts",
                    "2"));
    Solution solution = solve(options, GRB.Status.TIME_LIMIT);
    assertThat(session.parameters)
        .containsAllEntriesOf(
            Map.of(
                "MIPGapAbs",
                0.5,
                "MIPGap",
                0.25,
                "Seed",
                1999999999,
                "Threads",
                3,
                "NodeLimit",
                70.0,
                "LogToConsole",
                0,
                "OutputFlag",
                1,
                "IntFeasTol",
                1e-8,
                "Cutoff",
                GRB.INFINITY,
                "Cuts",
                2));
    assertThat((double) session.parameters.get("TimeLimit")).isBetween(50.0, 100.0);
    assertThat(solution.warnings())
        .containsExactly(
            "Heuristics: gurobi refuses it: It takes a number, such as 0.25.",
            "MIPFocus: gurobi refuses it: It takes a whole number.",
            "no_such: gurobi refuses it: Cannot take 1");
  }

  @ParameterizedTest
  @CsvSource({
    "ITERATION_LIMIT, OTHER, true", "NODE_LIMIT, WORK, true", "TIME_LIMIT, TIME, true",
    "SOLUTION_LIMIT, OTHER, true", "INTERRUPTED, OTHER, true", "USER_OBJ_LIMIT, OTHER, true",
    "WORK_LIMIT, WORK, true", "MEM_LIMIT, OTHER, true", "NUMERIC, PRECISION, false",
    "SUBOPTIMAL, PRECISION, false", "OPTIMAL, PRECISION, true"
  })
  void keepsTheSolutionAndAnyBoundThatHolds(Status status, Limit limit, boolean bounded) {
    session.values = new double[] {1, 2, 2};
    session.bound = 19;
    Solution solution = solve(Options.defaults(), status.ordinal() + 1);
    assertThat(solution.limit()).contains(limit);
    assertThat(solution.objective()).hasValue(15);
    assertThat(solution.bound().orElse(-1)).isEqualTo(bounded ? 19 : -1);
  }

  @Test
  void dropsAnInfeasiblePointAndAnInfiniteBound() {
    session.values = new double[] {1, 9, 9};
    session.bound = GRB.INFINITY;
    for (int status : new int[] {GRB.Status.TIME_LIMIT, GRB.Status.CUTOFF}) {
      Solution solution = solve(Options.defaults(), status);
      assertThat(solution.termination()).isEqualTo(Termination.LIMIT);
      assertThat(solution.hasValues()).isFalse();
      assertThat(solution.bound()).isEmpty();
    }
  }

  @Test
  void reportsAnOptimumAndStaysQuiet() {
    session.values = new double[] {1, 4, 4};
    session.bound = 19;
    // With a free variable in the objective, a second solve would look for an unbounded ray.
    model.maximize(pick.plus(count.times(2)).plus(10));
    assertThat(solve(Options.defaults(), GRB.Status.OPTIMAL).termination())
        .isEqualTo(Termination.OPTIMAL);
    assertThat(session.parameters).doesNotContainKey("OutputFlag");
  }

  @Test
  void givesReducedCostsOfALinearProgram() {
    Model linear = Model.named("linear");
    linear.minimize(linear.continuous("x", 1, 2).times(3));
    session.values = new double[] {1};
    session.reducedCosts = new double[] {3};
    session.statuses.add(GRB.Status.OPTIMAL);
    Solution solution = Solver.of(engine).solve(linear, Options.defaults());
    assertThat(solution.bound()).hasValue(3);
    assertThat(solution.reducedCosts().orElseThrow()).containsExactly(3);
  }

  @Test
  void tellsInfeasibleFromUnboundedOnlyOnEvidence() {
    Options options = Options.defaults();
    assertThat(solve(options, GRB.Status.INF_OR_UNBD, GRB.Status.INFEASIBLE).termination())
        .isEqualTo(Termination.INFEASIBLE);
    assertThat(session.parameters).containsEntry("DualReductions", 0);
    assertThat(solve(options, GRB.Status.INF_OR_UNBD, GRB.Status.TIME_LIMIT).termination())
        .isEqualTo(Termination.INFEASIBLE_OR_UNBOUNDED);
    assertThat(solve(options, GRB.Status.UNBOUNDED).termination())
        .isEqualTo(Termination.INFEASIBLE_OR_UNBOUNDED);
    session.values = new double[] {1, 4, 4};
    assertThat(solve(options, GRB.Status.UNBOUNDED).termination()).isEqualTo(Termination.UNBOUNDED);
  }

  @Test
  void failsOnAStatusThatIsNoAnswerAndFreesTheSession() {
    for (int status : new int[] {GRB.Status.LOADED, GRB.Status.INPROGRESS, 99}) {
      assertThatThrownBy(() -> solve(Options.defaults(), status))
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("status");
      assertThat(session.closed).isTrue();
    }
  }

  @Test
  void stopsWhenCancelled() {
    Cancellation cancellation = new Cancellation();
    session.whileSolving = cancellation::cancel;
    Solution solution =
        solve(Options.defaults().withCancellation(cancellation), GRB.Status.INTERRUPTED);
    assertThat(solution.limit()).contains(Limit.CANCELLED);
    assertThat(session.terminated).isTrue();
    assertThat(session.listener.mustStop()).isTrue();
  }

  @Test
  void passesOnChangesOfProgressAndLinesOfLog() {
    List<Progress> reports = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    session.whileSolving =
        () -> {
          session.listener.progress(-GRB.INFINITY, 20);
          session.listener.progress(-GRB.INFINITY, 20);
          session.listener.progress(15, 20);
          session.listener.message("one\ntwo\n");
        };
    solve(Options.defaults().withProgress(reports::add).withLog(lines::add), GRB.Status.TIME_LIMIT);
    assertThat(reports).map(report -> report.objective().orElse(-1)).containsExactly(-1.0, 15.0);
    assertThat(lines).containsExactly("one", "two");
  }

  @Test
  void leavesItsFindingsAsItGoes() {
    List<Object> found = new ArrayList<>();
    double[] point = {1, 2, 2};
    session.whileSolving =
        () -> {
          session.listener.solution(point);
          session.listener.progress(15, GRB.INFINITY);
          session.listener.progress(15, 20);
        };
    session.statuses.add(GRB.Status.TIME_LIMIT);
    engine.solve(
        model.build(),
        Options.defaults(),
        new Findings() {
          @Override
          public void solution(double[] values) {
            found.add(values);
          }

          @Override
          public void bound(double proved) {
            found.add(proved);
          }

          @Override
          public void warnings(List<String> messages) {
            found.addAll(messages);
          }
        });
    assertThat(found).containsExactly(point, 20.0);
  }

  @Test
  void mapsASubsystemBackToRows() {
    assertThat(engine.conflict(model.build(), Options.defaults())).isEmpty();
    session.subsystem = BitSet.valueOf(new long[] {0b1011});
    assertThat(engine.conflict(model.build(), Options.defaults()).orElseThrow())
        .containsExactly(0, 3);
    assertThat(session.closed).isTrue();
  }

  @Test
  void troubleWithTheLicenceIsUnavailability() {
    for (int code :
        new int[] {
          GRB.Error.NO_LICENSE,
          GRB.Error.SIZE_LIMIT_EXCEEDED,
          GRB.Error.NETWORK,
          GRB.Error.CLOUD,
          GRB.Error.ERROR_SECURITY,
          GRB.Error.JOB_REJECTED
        }) {
      assertThat(Failures.of(code, new Exception("no")).kind())
          .isEqualTo(SolverException.Kind.UNAVAILABLE);
    }
    assertThat(Failures.of(GRB.Error.OUT_OF_MEMORY, new Exception("no")))
        .hasMessageContaining("fewer threads");
  }
}
