package dev.ata.diagnosis;

import dev.ata.diagnosis.Prober.Proof;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Requirement.Overlap;
import dev.ata.problem.Requirement.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Repairs that change one whole number of the design, or do without one requirement. */
public final class DesignRepairs {
  /** How many steps beyond the first that the pooled LP allows are tried by assembling. */
  private static final int[] FURTHER = {0, 1, 2, 4, 8, 16};

  private final Prober prober;
  private final Problem original;

  public DesignRepairs(Prober prober, Problem original) {
    this.prober = prober;
    this.original = original;
  }

  /** The nearest values of this length, usage or overlap that work; or doing without the rest. */
  public List<Problem> of(int index) {
    Requirement requirement = original.requirements().get(index);
    List<Problem> repairs = new ArrayList<>();
    Problem without = Variants.without(original, List.of(requirement.name()));
    if (prober.refutes(Proof.POOLED_LP, without)) {
      return repairs;
    }
    String name = requirement.name();
    int items = original.bank().size();
    if (requirement instanceof Usage usage) {
      nearest(
              index,
              original.formCount() - usage.max(),
              step -> new Usage(name, usage.items(), usage.min(), usage.max() + step))
          .ifPresent(repairs::add);
      nearest(
              index,
              usage.min(),
              step -> new Usage(name, usage.items(), usage.min() - step, usage.max()))
          .ifPresent(repairs::add);
    } else if (requirement instanceof Overlap overlap) {
      nearest(
              index,
              items - overlap.max(),
              step -> overlap.with(overlap.min(), overlap.max() + step))
          .ifPresent(repairs::add);
      nearest(index, overlap.min(), step -> overlap.with(overlap.min() - step, overlap.max()))
          .ifPresent(repairs::add);
    } else if (requirement instanceof Bounded length && length.isLength()) {
      nearest(index, (int) length.min().amount() - 1, step -> length(length, -step))
          .ifPresent(repairs::add);
      nearest(index, (int) Math.max(0, items - length.max().amount()), step -> length(length, step))
          .ifPresent(repairs::add);
    } else if (prober.answer(without).forms().isPresent()) {
      repairs.add(without);
    }
    return repairs;
  }

  /** When nothing less will do: requirements to do without, none of which can be put back. */
  public Optional<List<String>> removal() {
    List<String> dropped = new ArrayList<>(Variants.names(original));
    boolean confirmed = false;
    for (String name : Variants.names(original)) {
      dropped.remove(name);
      if (prober.answer(Variants.without(original, dropped)).forms().isPresent()) {
        confirmed = true;
      } else {
        dropped.add(name);
      }
    }
    confirmed = confirmed || prober.answer(Variants.without(original, dropped)).forms().isPresent();
    return confirmed && !prober.isOver() ? Optional.of(dropped) : Optional.empty();
  }

  /** A fixed length moves; a range widens. */
  private static Bounded length(Bounded length, int step) {
    boolean fixed = length.min().equals(length.max());
    Limit min = fixed || step < 0 ? Limit.of(length.min().amount() + step) : length.min();
    Limit max = fixed || step > 0 ? Limit.of(length.max().amount() + step) : length.max();
    return length.with(min, max, 0);
  }

  /** Gallops and bisects to the first step that the pooled LP allows, then assembles from there. */
  private Optional<Problem> nearest(int index, int most, IntFunction<Requirement> stepped) {
    IntFunction<Problem> variant = step -> Variants.replacing(original, index, stepped.apply(step));
    int refuted = 0;
    int allowed = 1;
    while (allowed <= most && prober.refutes(Proof.POOLED_LP, variant.apply(allowed))) {
      refuted = allowed;
      allowed = allowed == most ? most + 1 : Math.min(most, allowed + 1 + allowed / 2);
    }
    while (allowed <= most && allowed - refuted > 1) {
      int middle = (refuted + allowed) / 2;
      if (prober.refutes(Proof.POOLED_LP, variant.apply(middle))) {
        refuted = middle;
      } else {
        allowed = middle;
      }
    }
    int unanswered = 0;
    for (int further : FURTHER) {
      if (allowed + further > most || unanswered == 2) {
        break;
      }
      Problem repaired = variant.apply(allowed + further);
      Prober.Answer answer = prober.answer(repaired);
      if (answer.forms().isPresent()) {
        return Optional.of(repaired);
      }
      unanswered += answer.isInfeasible() ? 0 : 1;
    }
    return Optional.empty();
  }
}
