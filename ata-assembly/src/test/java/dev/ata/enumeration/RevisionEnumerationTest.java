package dev.ata.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Changes;
import dev.ata.assembly.Result;
import dev.ata.assembly.Revision;
import dev.ata.assembly.Status;
import dev.ata.bank.items.Bank;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.solver.Solver;
import dev.ata.solver.Solvers;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Strategy;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds revisions of random tiny cases against the nearest valid forms by enumeration. */
class RevisionEnumerationTest {
  private static final int CASES = Integer.getInteger("ata.cases", 60);
  private static final long FIRST_SEED = Long.getLong("ata.firstSeed", 1);
  private static final double GAP = 1e-6;

  @TempDir Path directory;

  private final Map<Integer, Integer> counts = new TreeMap<>();

  @Test
  void theChangesAreTheFewest() throws IOException {
    List<Solver> solvers =
        Solvers.all().stream().filter(solver -> solver.availability().isAvailable()).toList();
    List<String> failures = new ArrayList<>();
    for (long seed : TinyCase.seeds(FIRST_SEED, CASES)) {
      TinyCase tiny = TinyCase.of(seed);
      for (int turn = 0; tiny.isFeasible() && turn < 3; turn++) {
        var settings =
            SolverSettings.defaults()
                .withStrategy(turn == 2 ? Strategy.DIRECT : Strategy.AUTO)
                .withBackend(solvers.get((int) ((seed + turn) % solvers.size())).id())
                .withAbsGap(GAP)
                .withRelGap(GAP)
                .withSeed(seed)
                .withThreads(1 + turn % 2)
                .withTimeLimit(Duration.ofSeconds(20));
        Problem problem = tiny.load(directory);
        var request =
            new Request(
                tiny, problem.bank(), new Draw(seed, new SplittableRandom(3 * seed + turn)));
        try {
          check(request, Assembly.of(tiny.read(directory).withSolver(settings)), problem);
        } catch (AssertionError | RuntimeException failure) {
          failures.add(
              "seed "
                  + seed
                  + ", turn "
                  + turn
                  + ", "
                  + settings.backend()
                  + ", "
                  + request
                  + ": "
                  + failure.toString().replaceAll("\\s+", " "));
        }
      }
    }
    assertThat(failures).isEmpty();
    if (CASES >= 60) {
      assertThat(counts).containsKeys(-1, 0, 1, 2, 3, 4);
    }
  }

  private void check(Request request, Assembly assembly, Problem problem) {
    Result result = assembly.revise(request.revision(problem.formNames()));
    Oracle oracle = request.tiny.oracle;
    List<int[]> allowed = request.tiny.valid.stream().filter(request::allows).toList();
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("contradict"));
    if (allowed.isEmpty()) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.diagnosis().orElseThrow().conflict())
          .anyMatch(name -> name.startsWith("keep ") || name.startsWith("drop "));
      counts.merge(-1, 1, Integer::sum);
      return;
    }
    int[] masks =
        result.forms().stream()
            .mapToInt(form -> form.items().stream().mapToInt(id -> 1 << Integer.parseInt(id)).sum())
            .toArray();
    Changes changes = result.changes().orElseThrow();
    assertThat(allowed).contains(masks);
    assertThat(changes.count()).isEqualTo(request.distance(masks)).isEqualTo(changes.bound());
    assertThat(changes.keepsObjective()).isTrue();
    counts.merge(changes.count(), 1, Integer::sum);

    // Where groups tie, each way to give them the optimum's values is a right one.
    double[] best =
        allowed.stream().map(oracle::ranking).min(RevisionEnumerationTest::compare).orElseThrow();
    double least = allowed.stream().mapToDouble(oracle::cost).min().orElseThrow();
    double[] earlier = request.earlierCosts(problem);
    Set<Integer> fewest = new TreeSet<>();
    Set<List<Double>> tried = new HashSet<>();
    for (int[] optimum : allowed) {
      double[] bounds = costs(oracle, problem, optimum);
      if (oracle.cost(optimum) <= least + room(least)
          && compare(oracle.ranking(optimum), best) == 0
          && tried.add(Doubles.asList(bounds))) {
        Predicate<int[]> passes =
            forms -> passes(costs(oracle, problem, forms), bounds, earlier, request.tolerance);
        if (passes.test(masks)) {
          fewest.add(
              allowed.stream().filter(passes).mapToInt(request::distance).min().orElseThrow());
        }
      }
    }
    assertThat(fewest).as("fewest changes").contains(changes.count());
    if (result.status() == Status.OPTIMAL) {
      assertThat(oracle.cost(masks)).isCloseTo(least, within(room(least)));
    }
    result
        .bound()
        .ifPresent(
            bound -> assertThat(oracle.costOf(bound)).isLessThanOrEqualTo(least + room(least)));
  }

  private static boolean passes(
      double[] costs, double[] bounds, double[] earlier, double tolerance) {
    return IntStream.range(0, costs.length)
        .allMatch(
            goal ->
                costs[goal]
                    <= Math.max(bounds[goal], earlier[goal]) + tolerance + room(costs[goal]));
  }

  private static double room(double cost) {
    return 3 * GAP * Math.max(1, Math.abs(cost));
  }

  private static int compare(double[] one, double[] other) {
    for (int rank = 0; rank < one.length; rank++) {
      if (Math.abs(one[rank] - other[rank]) > room(one[rank])) {
        return Double.compare(one[rank], other[rank]);
      }
    }
    return 0;
  }

  private static double[] costs(Oracle oracle, Problem problem, int[] masks) {
    return problem.goals().isEmpty()
        ? new double[] {oracle.cost(masks)}
        : problem.goals().stream()
            .mapToDouble(goal -> oracle.groupCost(goal.groups().get(0), masks).orElseThrow())
            .toArray();
  }

  /** Earlier forms that are valid, nearly valid or random, with items to drop and to keep. */
  private static final class Request {
    final TinyCase tiny;
    final int[] earlier;
    final double tolerance;
    int dropped;
    int kept;

    private final Bank bank;

    Request(TinyCase tiny, Bank bank, Draw draw) {
      this.bank = bank;
      this.tiny = tiny;
      earlier = draw.among(tiny.valid).clone();
      for (int form = 0; form < earlier.length; form++) {
        earlier[form] =
            draw.oneIn(6)
                ? draw.between(0, tiny.spec.bank.everything())
                : draw.oneIn(3)
                    ? earlier[form] ^ draw.among(tiny.spec.bank.items).items()
                    : earlier[form];
      }
      int placed = Arrays.stream(earlier).reduce(0, (one, other) -> one | other);
      for (int pick = draw.between(0, 3); pick > 0; pick--) {
        int item = draw.among(tiny.spec.bank.items).items();
        if (draw.oneIn(3)) {
          kept |= item & placed & ~dropped;
        } else {
          dropped |= item & ~kept;
        }
      }
      tolerance = draw.oneIn(3) ? draw.between(1, 40) / 7.3 : 0;
    }

    Revision revision(List<String> names) {
      Map<String, List<String>> forms = new HashMap<>();
      for (int form = 0; form < earlier.length; form++) {
        forms.put(names.get(form), ids(earlier[form]));
      }
      return Revision.of(forms).dropping(ids(dropped)).keeping(ids(kept)).withTolerance(tolerance);
    }

    boolean allows(int[] masks) {
      return IntStream.range(0, masks.length)
          .allMatch(
              form -> (masks[form] & dropped) == 0 && (earlier[form] & kept & ~masks[form]) == 0);
    }

    int distance(int[] masks) {
      return IntStream.range(0, masks.length)
          .map(form -> Integer.bitCount(masks[form] & ~earlier[form]))
          .sum();
    }

    /** The oracle gives invalid forms no value, so these are the verifier's. */
    double[] earlierCosts(Problem problem) {
      Audit audit =
          Verifier.audit(
              problem,
              new Forms(Arrays.stream(earlier).mapToObj(Request::items).toArray(int[][]::new)));
      boolean hasEmptyForm = Arrays.stream(earlier).anyMatch(mask -> mask == 0);
      return (problem.goals().isEmpty() ? List.of(audit.penalty()) : audit.goals())
          .stream()
              .mapToDouble(
                  value ->
                      hasEmptyForm || value.isNaN()
                          ? Double.NEGATIVE_INFINITY
                          : tiny.oracle.costOf(value))
              .toArray();
    }

    private static int[] items(int mask) {
      return BitSet.valueOf(new long[] {mask}).stream().toArray();
    }

    private List<String> ids(int mask) {
      return Arrays.stream(items(mask)).mapToObj(bank::id).toList();
    }

    @Override
    public String toString() {
      return Arrays.stream(earlier).mapToObj(this::ids).toList()
          + " drop "
          + ids(dropped)
          + " keep "
          + ids(kept)
          + " tolerance "
          + tolerance;
    }
  }
}
