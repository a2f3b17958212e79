package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.problem.Forms;
import dev.ata.problem.Goal;
import dev.ata.problem.Problem;
import dev.ata.problem.Tolerance;
import dev.ata.problem.order.Ordering;
import dev.ata.search.annealing.Annealer.Candidate;
import dev.ata.search.annealing.SplitMix64;
import dev.ata.solver.Feature;
import dev.ata.solver.Options;
import dev.ata.solver.Solution;
import dev.ata.solver.Solver;
import dev.ata.solver.Termination;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Has the backend solve the worst form anew, together with a few others and some spare units. This
 * finds improvements that take many swaps at once, which is where local search is weakest.
 *
 * <p>A neighbourhood grows while the backend exhausts it in vain, and shrinks while it cannot.
 */
final class LargeNeighbourhoodSearch {
  /** A sub-problem that needs more nodes is too large: several smaller ones gain more. */
  private static final long NODES = 300;

  /** Solves in one job, so that a round's threads are not started for each. */
  private static final int SOLVES = 3;

  /** With fewer variables, swaps do the same for less. With more, the root node takes seconds. */
  private static final int FEWEST_VARIABLES = 40;

  private static final int MOST_VARIABLES = 100_000;

  /** Small enough for any backend to exhaust, so that the size finds its level from below. */
  private static final int FIRST_VARIABLES = 120;

  /** Ends a solve at its first solution. */
  private static final double ANY_GAP = 1e15;

  private final CompiledProblem compiled;
  private final Solver solver;
  private final SplitMix64 random;
  private volatile int variables = FIRST_VARIABLES;

  LargeNeighbourhoodSearch(CompiledProblem compiled, Solver solver, SplitMix64 random) {
    this.compiled = compiled;
    this.solver = solver;
    this.random = random;
  }

  /**
   * A few solves, each starting from the result of the last, until the cost reaches the goal. A
   * start of infinite cost is not valid yet, and its broken forms are mended one after another.
   */
  Job improve(Candidate start, double goal) {
    double density = (double) compiled.coefficientsPerForm() / compiled.units().count();
    // Small models cost more for their size, and a search that waits is the greater loss.
    long workPerSolve = 2 * Jobs.mipWork(density * variables, NODES);
    long work = SOLVES * workPerSolve;
    return new Job(
        work,
        options -> {
          Candidate best = start;
          long deadline = System.nanoTime() + options.timeLimit().orElseThrow().toNanos();
          for (int k = 0; k < SOLVES && best.cost() > goal; k++) {
            long left = deadline - System.nanoTime();
            if (left <= 0 || options.cancellation().isCancelled()) {
              break;
            }
            Options now = options.withTimeLimit(Duration.ofNanos(left));
            best = solve(best, Jobs.limited(solver, now, NODES, workPerSolve));
          }
          return new JobResult(null, Double.NEGATIVE_INFINITY, best, null, null, List.of());
        });
  }

  private Candidate solve(Candidate current, Options options) {
    int[][] assembly = current.assembly();
    double[] before = badness(audit(assembly));
    Formulation part = Formulation.part(compiled, assembly, open(assembly, before));
    boolean mending = Double.isInfinite(current.cost());
    Options asked = mending ? options.withAbsGap(ANY_GAP) : options;
    if (!mending && solver.supports(Feature.START)) {
      asked = options.withStart(part.start(assembly));
    }
    Solution solution = solver.solve(part.program(), asked);
    Candidate next = current;
    boolean improved = false;
    if (solution.hasValues()) {
      int[][] candidate = part.assembly(solution.values());
      Audit audit = audit(candidate);
      double cost = compiled.cost(candidate, audit);
      if (cost <= current.cost() + Tolerance.ROUNDING) {
        next = new Candidate(candidate, cost);
        improved =
            mending
                || cost < current.cost() - Tolerance.at(0)
                || worstCount(badness(audit)) < worstCount(before);
      }
    }
    if (!improved) {
      boolean exhausted = solution.termination() != Termination.LIMIT;
      long most = (long) compiled.formCount() * compiled.units().count();
      long resized = exhausted ? variables * 3L / 2 : variables * 4L / 5;
      variables =
          (int) Math.max(FEWEST_VARIABLES, Math.min(Math.min(most, MOST_VARIABLES), resized));
    }
    return next;
  }

  /** The worst form and some others may each have any of a sample of their own and spare units. */
  private List<BitSet> open(int[][] assembly, double[] badness) {
    int[] forms = new int[assembly.length];
    Arrays.setAll(forms, form -> form);
    random.shuffle(forms);
    for (int k = 1; k < forms.length; k++) {
      if (badness[forms[k]] > badness[forms[0]]) {
        int worse = forms[k];
        forms[k] = forms[0];
        forms[0] = worse;
      }
    }
    int perForm = Math.max(1, assembly[forms[0]].length);
    int affordable = (int) Math.sqrt(variables / (1.5 * perForm));
    int count = Math.min(forms.length, 1 + random.below(Math.max(2, affordable + 1)));
    int[] uses = new int[compiled.units().count()];
    for (int[] form : assembly) {
      for (int unit : form) {
        uses[unit]++;
      }
    }
    BitSet sample = new BitSet();
    int size = variables / count;
    for (int k = 0; k < count; k++) {
      int[] own = assembly[forms[k]].clone();
      random.shuffle(own);
      for (int position = 0;
          position < Math.min(own.length, 1 + 2 * size / (3 * count));
          position++) {
        addWithSetMates(sample, own[position]);
      }
    }
    int[] all = new int[uses.length];
    Arrays.setAll(all, unit -> unit);
    random.shuffle(all);
    for (int k = 0, missing = size - sample.cardinality(); k < all.length && missing > 0; k++) {
      if (uses[all[k]] < compiled.usage().max(all[k]) && !sample.get(all[k])) {
        missing -= addWithSetMates(sample, all[k]);
      }
    }
    List<BitSet> open = new ArrayList<>();
    for (int form = 0; form < forms.length; form++) {
      open.add(new BitSet());
    }
    for (int k = 0; k < count; k++) {
      open.set(forms[k], sample);
    }
    return open;
  }

  private int addWithSetMates(BitSet sample, int unit) {
    int indicator = compiled.units().indicator(unit);
    int[] units =
        indicator < 0 ? new int[] {unit} : compiled.units().divisibleSet(indicator).units();
    for (int each : units) {
      sample.set(each);
    }
    return units.length;
  }

  private Audit audit(int[][] assembly) {
    Problem problem = compiled.problem();
    Forms forms = compiled.forms(assembly);
    return problem.order().restrictsForms()
        ? Verifier.auditOrdered(problem, Ordering.arrange(problem, forms, 0))
        : Verifier.audit(problem, forms);
  }

  /** For each form, a rough measure of its part in the cost. */
  private double[] badness(Audit audit) {
    double[] badness = new double[compiled.formCount()];
    Arrays.fill(badness, audit.entries().isEmpty() ? 0 : -Double.MAX_VALUE);
    for (Audit.EntryValues values : audit.entries()) {
      Goal.Entry entry = values.entry();
      double mean =
          values.readings().stream().mapToDouble(Audit.Reading::value).average().orElse(0);
      for (Audit.Reading reading : values.readings()) {
        double part =
            switch (values.goal().aim()) {
              case TARGET -> entry.weight() * Math.abs(reading.value() - entry.value());
              case BALANCE -> Math.abs(entry.weight() * (reading.value() - mean));
              case MAXIMIZE, MINIMIZE -> compiled.signed(entry.weight() * reading.value());
            };
        for (int form : reading.scope().forms()) {
          double sofar = badness[form];
          boolean adds = values.goal().summed() && sofar > -Double.MAX_VALUE;
          badness[form] = adds ? sofar + part : Math.max(sofar, part);
        }
      }
    }
    for (int goal = 0; goal < audit.goals().size(); goal++) {
      if (Double.isFinite(compiled.ceiling(goal))) {
        boolean isBroken = compiled.passesCeiling(audit, goal);
        compiled.problem().goals().get(goal).scopes().forms().stream()
            .forEach(form -> badness[form] = isBroken ? Double.MAX_VALUE : -Double.MAX_VALUE);
      }
    }
    for (Audit.Check check : audit.checks()) {
      for (Audit.Reading reading : check.readings()) {
        // Where all forms share the fault, it says nothing of which to take first.
        boolean pointsAtForms = reading.scope().isForm() || reading.scope().size() < badness.length;
        if (!reading.holds() && pointsAtForms && (check.isBroken() || random.below(2) == 0)) {
          for (int form : reading.scope().forms()) {
            badness[form] = Math.max(badness[form], Double.MAX_VALUE / (check.isBroken() ? 1 : 2));
          }
        }
      }
    }
    return badness;
  }

  private static long worstCount(double[] badness) {
    double worst = Arrays.stream(badness).max().orElse(0);
    return Arrays.stream(badness).filter(value -> value >= worst - Tolerance.at(0)).count();
  }
}
