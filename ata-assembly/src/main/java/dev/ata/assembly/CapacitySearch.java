package dev.ata.assembly;

import dev.ata.diagnosis.FormCounts;
import dev.ata.diagnosis.ItemsToWrite;
import dev.ata.diagnosis.Prober;
import dev.ata.problem.Forms;
import dev.ata.problem.Layout;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.SingleForms;
import dev.ata.search.annealing.SequentialSearch;
import dev.ata.spec.Spec;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds how many forms a bank can carry. Where it can, it first adds one form at a time. If that
 * ends among the small numbers, the joint search tries for more, since it shares scarce items out
 * better.
 *
 * <p>Groups of forms grow in proportion to their counts, and each keeps at least one form. Panels
 * count whole.
 */
final class CapacitySearch {
  /** The joint search goes up to here, or up to twice the specification's own number. */
  private static final int JOINT_CEILING = 1000;

  /** After this part of the time limit with few forms, a bound is looked for. */
  private static final int BOUND_AFTER = 8;

  private final long started = System.nanoTime();
  private final Assembly assembly;
  private final Problem hard;
  private final Prober prober;
  private final FormCounts counts;
  private final IntConsumer progress;
  private final Optional<String> tie;
  private final int jointCeiling;
  private int ceiling;

  private @Nullable Verified best;
  private int reached;
  private int announced;
  private int lpBound = -1;

  /** Whether the time was up, or the run cancelled, when the search last looked. */
  private boolean wasCutShort;

  private record Verified(Problem problem, Forms forms, Audit audit) {}

  CapacitySearch(Assembly assembly, Prober prober, int maxForms, IntConsumer progress) {
    this.assembly = assembly;
    this.prober = prober;
    this.progress = progress;
    hard = assembly.problem().hard();
    counts = new FormCounts(prober, hard);
    tie = SingleForms.tie(hard);
    Layout layout = hard.layout();
    int perPanel =
        layout.panels() == 0 ? 1 : Math.max(layout.groups().size(), layout.tests().size());
    int most = Math.max(maxForms, counts.fewest());
    jointCeiling =
        Math.min(
            Math.min(most, Spec.MAX_FORMS / perPanel),
            Math.max(JOINT_CEILING / perPanel, 2 * counts.of(hard)));
    ceiling = tie.isPresent() ? jointCeiling : most;
  }

  Capacity run() {
    addForms(jointCeiling);
    int upper = reached >= jointCeiling ? jointCeiling : boundByLp();
    if (reached < upper) {
      FormCounts.Search joint = counts.most(reached, upper);
      upper = joint.upperBound();
      wasCutShort = prober.isOver();
      if (joint.best().isPresent()) {
        keep(joint.best().get(), joint.forms().orElseThrow());
        addForms(upper);
      }
    }
    OptionalInt bound =
        upper < jointCeiling
            ? OptionalInt.of(upper < counts.fewest() ? 0 : upper)
            : OptionalInt.empty();
    Optional<Repair> oneMore = Optional.empty();
    if (reached < jointCeiling) {
      oneMore =
          counts
              .problem(Math.max(reached + 1, counts.fewest()))
              .flatMap(
                  next -> new ItemsToWrite(prober, next).find().map(new Repairs(next)::ofNewItems));
      wasCutShort = prober.isOver();
    } else if (reached < ceiling) {
      bound = boundByUsage();
    }
    Verified found = best;
    return new Capacity(
        reached,
        bound,
        new Capacity.Ceilings(ceiling, jointCeiling, tie),
        oneMore,
        wasCutShort,
        Duration.ofNanos(System.nanoTime() - started),
        found == null
            ? Optional.empty()
            : Optional.of(
                Audits.of(
                    assembly.resized(found.problem()),
                    found.forms(),
                    found.audit(),
                    Optional.empty(),
                    List.of())));
  }

  /**
   * Goes on from the best forms one at a time, given the bound that holds among the small numbers.
   */
  private void addForms(int upper) {
    int most = upper < jointCeiling ? upper : ceiling;
    wasCutShort = prober.isOver();
    if (tie.isPresent() || Math.max(reached + 1, counts.fewest()) > most || wasCutShort) {
      return;
    }
    var search = new SequentialSearch(assembly.compiled(), most, assembly.spec().solver().seed());
    if (best != null) {
      search.addAll(best.problem().layout(), best.forms());
    }
    search.run(
        jointCeiling,
        prober::isOver,
        count -> {
          announce(count);
          // Where forms come slowly, the bound must not wait until the time is up.
          if (count < jointCeiling
              && Duration.ofNanos(System.nanoTime() - started)
                      .compareTo(assembly.spec().solver().timeLimit().dividedBy(BOUND_AFTER))
                  > 0) {
            boundByLp();
          }
        });
    wasCutShort = prober.isOver() && search.count() < most;
    if (search.count() > reached) {
      counts.problem(search.count()).ifPresent(problem -> keep(problem, search.forms()));
    }
    if (search.isFull() && reached >= jointCeiling) {
      ceiling = reached;
    }
  }

  /** Forms that were added one at a time may fall short of a usage min, and are then of no use. */
  private void keep(Problem problem, Forms forms) {
    Audit audit = Verifier.auditOrdered(problem, forms);
    for (Audit.Check check : audit.checks()) {
      if (check.isBroken()
          && !(check.requirement() instanceof Requirement.Usage usage && usage.min() > 0)) {
        throw new IllegalStateException(
            "The search found forms that are not valid: " + check.faults().get(0));
      }
    }
    if (audit.isValid()) {
      best = new Verified(problem, forms, audit);
      reached = counts.of(problem);
      announce(reached);
    }
  }

  /** The bound among the small numbers, which is worked out once. */
  private int boundByLp() {
    if (lpBound < 0) {
      lpBound = counts.boundByLp(jointCeiling);
    }
    return lpBound;
  }

  private void announce(int count) {
    if (count > announced) {
      announced = count;
      progress.accept(count);
    }
  }

  /** Among the large numbers the bound does without overlap, whose pairs are too many to list. */
  private OptionalInt boundByUsage() {
    Problem relaxed =
        hard.with(
            hard.requirements().stream()
                .filter(each -> !(each instanceof Requirement.Overlap))
                .toList(),
            List.of());
    boolean isCapped =
        hard.requirements().stream()
            .anyMatch(each -> each instanceof Requirement.Usage usage && usage.max() < ceiling);
    int bound =
        isCapped
            ? new FormCounts(prober, relaxed).boundByLp(reached, reached + 1, ceiling)
            : ceiling;
    return bound < ceiling ? OptionalInt.of(bound) : OptionalInt.empty();
  }
}
