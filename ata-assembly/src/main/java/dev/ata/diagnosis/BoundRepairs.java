package dev.ata.diagnosis;

import dev.ata.problem.Coefficients;
import dev.ata.problem.Forms;
import dev.ata.problem.Goal;
import dev.ata.problem.Lengths;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Scope;
import dev.ata.problem.Tolerance;
import dev.ata.spec.Aim;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Moves the bounds of some rules as little as it can.
 *
 * <p>First the rules are made soft, each at a price relative to its bound, and the cheapest forms
 * show which must give way. Then each of those in turn becomes the objective, which pushes its
 * worst form as near to the old bound as the others allow.
 */
public final class BoundRepairs {
  /** A bound at the very edge is too hard to assemble to, so it moves this much further. */
  private static final double[] SLACKS = {0.005, 0.1};

  private final Prober prober;
  private final Problem original;
  private final Lengths lengths;
  private final int[] adjustable;

  public BoundRepairs(Prober prober, Problem original, Predicate<String> mayChange) {
    lengths = original.lengths();
    this.prober = prober;
    this.original = original;
    List<Requirement> requirements = original.requirements();
    adjustable =
        IntStream.range(0, requirements.size())
            .filter(
                index ->
                    canMove(requirements.get(index))
                        && mayChange.test(requirements.get(index).name()))
            .toArray();
  }

  /** Whether it is a measure with bounds that the user wrote. */
  public static boolean canMove(Requirement requirement) {
    return requirement instanceof Bounded rule && rule.origin() == Requirement.Origin.RULE;
  }

  /** The problem with its bounds moved, once forms have been assembled for it. */
  public Optional<Problem> find() {
    List<Requirement> softened = new ArrayList<>(original.requirements());
    for (int index : adjustable) {
      softened.set(index, soft(rule(original, index)));
    }
    Problem elastic = original.with(softened, List.of());
    if (adjustable.length == 0 || prober.refutesRelaxation(elastic.hard())) {
      return Optional.empty();
    }
    // With one rule to change, any forms will do for a start.
    Forms forms =
        (adjustable.length == 1
                ? prober.answer(elastic.hard()).forms()
                : prober.optimise(elastic, 0, 0.05))
            .orElse(null);
    if (forms == null) {
      return Optional.empty();
    }
    for (int index : adjustable) {
      forms = tighten(forms, index, 1);
      forms = tighten(forms, index, -1);
    }
    for (double slack : SLACKS) {
      Problem repaired = widenedFor(forms, slack);
      if (prober.answer(repaired).forms().isPresent()) {
        return Optional.of(repaired);
      }
    }
    return Optional.empty();
  }

  /** Forms that are nearer to one side of one rule, and no further from any other. */
  private Forms tighten(Forms forms, int index, int sign) {
    Problem widened = widenedFor(forms, 0);
    Bounded wanted = rule(original, index);
    Bounded now = rule(widened, index);
    if (side(now, sign).equals(side(wanted, sign))) {
      return forms;
    }
    Bounded oneSide =
        wanted.with(
            sign > 0 ? wanted.min() : Limit.NO_MIN, sign > 0 ? Limit.NO_MAX : wanted.max(), 1);
    boolean varies = side(wanted, sign).isShare() && !hasOneLength(wanted);
    Problem push;
    if (varies || mayHaveNoValue(wanted.measure())) {
      List<Requirement> requirements = new ArrayList<>(widened.requirements());
      requirements.add(oneSide);
      push = widened.with(requirements, List.of());
    } else {
      Goal goal =
          Goal.of(sign > 0 ? Aim.MAXIMIZE : Aim.MINIMIZE, wanted.measure(), wanted.scopes());
      push = widened.with(widened.requirements(), List.of(goal));
    }
    int length = length(forms, wanted.scopes().get(0));
    double distance = Math.abs(side(wanted, sign).at(length) - side(now, sign).at(length));
    boolean counts = wanted.measure().isCount();
    // Forms that are about as near as the pooled LP allows are not worth a search.
    double reached = Verifier.audit(push, forms).objective().orElse(Double.NaN);
    double bound = prober.bound(push).orElse(Double.NaN);
    if (Math.abs(reached - bound) < (counts ? 0.99 : 0.1 * distance)) {
      return forms;
    }
    return prober.optimise(push, counts ? 0.5 : 0.02 * distance, 0).orElse(forms);
  }

  /** The original with each adjustable rule widened for these forms, and by a share more. */
  private Problem widenedFor(Forms forms, double slack) {
    List<Audit.Check> checks = Verifier.audit(original, forms).checks();
    List<Requirement> requirements = new ArrayList<>(original.requirements());
    for (int index : adjustable) {
      Bounded rule = rule(original, index);
      Limit min = rule.min();
      Limit max = rule.max();
      for (Audit.Reading reading : checks.get(index).readings()) {
        int length = length(forms, reading.scope());
        if (!reading.holds() && reading.value() < min.at(length)) {
          min = moved(rule.min(), rule.measure(), reading.value(), length, slack);
        } else if (!reading.holds() && reading.value() > max.at(length)) {
          max = moved(rule.max(), rule.measure(), reading.value(), length, slack);
        }
      }
      requirements.set(index, rule.with(min, max, 0));
    }
    return original.with(requirements, List.of());
  }

  /** A bound that lets a value in. With slack it is rounded outward, to two digits of the move. */
  private static Limit moved(
      Limit from, Coefficients measure, double value, int length, double slack) {
    boolean counts = measure.isCount();
    double exact = from.isShare() ? value / length : value;
    if (slack == 0 || (counts && !from.isShare())) {
      return new Limit(exact, from.isShare());
    }
    double move = exact - from.amount();
    int decimals =
        Math.max(from.isShare() ? 3 : 0, 1 - (int) Math.floor(Math.log10(Math.abs(move))));
    // A value that is round already, as counts and sums of whole numbers give, is kept.
    double nearest =
        BigDecimal.valueOf(exact).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
    if (slack == SLACKS[0] && Math.abs(nearest - exact) < 1e-3 * Tolerance.at(value) / length) {
      return new Limit(nearest, from.isShare());
    }
    RoundingMode outward = move < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
    BigDecimal rounded = BigDecimal.valueOf(exact + slack * move).setScale(decimals, outward);
    return new Limit(rounded.doubleValue(), from.isShare());
  }

  private static int length(Forms forms, Scope scope) {
    return Arrays.stream(scope.forms()).map(forms::length).sum();
  }

  /** Priced so that missing any rule by the same share of its bound costs the same. */
  private Bounded soft(Bounded rule) {
    int length = rule.scopes().stream().mapToInt(lengths::min).max().orElse(1);
    double size = 0;
    for (Limit limit : List.of(rule.min(), rule.max())) {
      size = limit.isPresent() ? Math.max(size, Math.abs(limit.at(length))) : size;
    }
    double typical = 0;
    for (int k = 0; k < rule.measure().size(); k++) {
      double value = Math.abs(rule.measure().value(k));
      typical += Double.isNaN(value) ? 0 : value / rule.measure().size();
    }
    double scale = Math.max(size, typical);
    return rule.with(rule.min(), rule.max(), scale > 0 ? 1 / scale : 1);
  }

  private boolean hasOneLength(Bounded rule) {
    int first = lengths.fixed(rule.scopes().get(0));
    return first > 0 && rule.scopes().stream().allMatch(scope -> lengths.fixed(scope) == first);
  }

  private boolean mayHaveNoValue(Coefficients measure) {
    return measure.isMean() && !measure.isOfAllItems(original.bank().size());
  }

  private static Limit side(Bounded rule, int sign) {
    return sign > 0 ? rule.min() : rule.max();
  }

  private static Bounded rule(Problem problem, int index) {
    return (Bounded) problem.requirements().get(index);
  }
}
