package dev.ata.search;

import dev.ata.formulation.CompiledProblem;
import dev.ata.formulation.Formulation;
import dev.ata.problem.Goal;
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
  private static final long NODES = 300;
  private static final int SOLVES = 3;
  private static final int FEWEST_VARIABLES = 40;
  private static final double ANY_GAP = 1e15;

  private final CompiledProblem compiled;
  private final Solver solver;
  private final SplitMix64 random;
  private volatile int variables = 120;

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
      double cost =
          audit.isValid() ? compiled.signed(audit.objective().orElse(0)) : Double.POSITIVE_INFINITY;
      if (cost <= current.cost() + 1e-12) {
        next = new Candidate(candidate, cost);
        improved =
            mending
                || cost < current.cost() - 1e-9
                || worstCount(badness(audit)) < worstCount(before);
      }
    }
    if (!improved) {
      boolean exhausted = solution.termination() != Termination.LIMIT;
      long most = (long) compiled.formCount() * compiled.units().count();
      long resized = exhausted ? variables * 3L / 2 : variables * 4L / 5;
      variables = (int) Math.max(FEWEST_VARIABLES, Math.min(Math.min(most, 100_000), resized));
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
    return Verifier.audit(compiled.problem(), compiled.forms(assembly));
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
        double sofar = badness[reading.form()];
        boolean adds = values.goal().summed() && sofar > -Double.MAX_VALUE;
        badness[reading.form()] = adds ? sofar + part : Math.max(sofar, part);
      }
    }
    for (Audit.Check check : audit.checks()) {
      for (Audit.Reading reading : check.readings()) {
        if (!reading.holds()
            && reading.form() != Audit.ALL_FORMS
            && (check.isBroken() || random.below(2) == 0)) {
          badness[reading.form()] =
              Math.max(
                  badness[reading.form()],
                  check.isBroken() ? Double.MAX_VALUE : Double.MAX_VALUE / 2);
        }
      }
    }
    return badness;
  }

  private static long worstCount(double[] badness) {
    double worst = Arrays.stream(badness).max().orElse(0);
    return Arrays.stream(badness).filter(value -> value >= worst - 1e-9).count();
  }
}
