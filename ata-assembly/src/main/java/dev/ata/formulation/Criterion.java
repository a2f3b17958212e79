package dev.ata.formulation;

import dev.ata.problem.Scope;
import java.util.List;

/**
 * One number on each of some scopes. The <em>level</em> of an assembly is the worst that any
 * criterion says of it, and lower is better: what is to be maximised has negative weights.
 *
 * @param parts added up; more than one only where they cannot be merged into one vector
 * @param goal the index of the goal that it comes from
 */
public record Criterion(Shape shape, List<Scope> scopes, List<Part> parts, int goal) {
  /** How a criterion turns its parts into a level. */
  public enum Shape {
    /** The largest, over the scopes, sum of {@code weight * |term - target|}. */
    DISTANCE,
    /** The largest, over the scopes, sum of {@code weight * term}. */
    HEIGHT,
    /** The largest difference between two scopes in the sum of {@code weight * term}. */
    SPREAD
  }

  /**
   * A weighted term. Outside a distance the target is 0, or an offset that only {@link Margins}
   * uses.
   */
  public record Part(Term term, double target, double weight) {}

  /** Whether it is a single linear term. */
  public boolean isPlain() {
    return parts.size() == 1 && parts.get(0).term().isLinear();
  }
}
