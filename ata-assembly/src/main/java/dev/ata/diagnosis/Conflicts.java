package dev.ata.diagnosis;

import dev.ata.diagnosis.Prober.Proof;
import dev.ata.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Narrows an infeasible problem down to a minimal set of requirements. A requirement is dropped
 * only on a proof that the rest are infeasible without it, so the set is a conflict whenever time
 * ends.
 */
public final class Conflicts {
  /** {@code minimal} if forms were found without each one of the names. */
  public record Conflict(List<String> names, boolean minimal) {}

  private final Prober prober;
  private final Problem problem;
  private List<String> names;

  public Conflicts(Prober prober, Problem problem) {
    this.prober = prober;
    this.problem = problem;
    names = Variants.names(problem);
  }

  /** The first shortage, if there is one, is what the conflict is built around. */
  public Conflict find(List<String> shortRules) {
    if (shortRules.size() > 1) {
      dropIfRefuted(Proof.ARITHMETIC, shortRules.subList(1, shortRules.size()));
    }
    for (Proof proof : Proof.values()) {
      boolean isLast = proof == Proof.ASSEMBLY;
      // Blocks are worth trying by the dearest means only while there are many requirements.
      if (isLast ? names.size() > 8 : prober.refutes(proof, Variants.keeping(problem, names))) {
        shrink(proof, isLast ? 2 : 1);
      }
    }
    boolean minimal = true;
    for (String name : names) {
      List<String> rest = less(List.of(name));
      Prober.Answer answer = prober.answer(Variants.keeping(problem, rest));
      if (answer.isInfeasible()) {
        names = rest;
      } else {
        minimal &= answer.forms().isPresent();
      }
    }
    return new Conflict(names, minimal);
  }

  /** Tries to drop halves, then quarters, and so on, down to blocks of the smallest size. */
  private void shrink(Proof proof, int smallest) {
    for (int size = Integer.highestOneBit(Math.max(1, names.size() / 2));
        size >= smallest;
        size /= 2) {
      List<String> before = names;
      for (int from = 0; from < before.size() && !prober.isOver(); from += size) {
        dropIfRefuted(proof, before.subList(from, Math.min(before.size(), from + size)));
      }
    }
  }

  private void dropIfRefuted(Proof proof, List<String> block) {
    List<String> rest = less(block);
    if (prober.refutes(proof, Variants.keeping(problem, rest))) {
      names = rest;
    }
  }

  private List<String> less(List<String> block) {
    List<String> rest = new ArrayList<>(names);
    rest.removeAll(Set.copyOf(block));
    return List.copyOf(rest);
  }
}
