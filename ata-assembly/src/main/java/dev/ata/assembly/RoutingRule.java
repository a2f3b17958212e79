package dev.ata.assembly;

import dev.ata.evaluation.Route;
import java.util.List;
import java.util.OptionalDouble;

/**
 * One row of a panel's routing table: after these modules, these summed scores lead to that one.
 * The rules of a route cover every score from 0 to its highest. Immutable.
 */
public final class RoutingRule {
  private final Route target;
  private final int minScore;
  private final int maxScore;

  RoutingRule(Route source, Route target) {
    this.target = target;
    Route.Entry entry = target.entry();
    minScore = entry.minScore() == source.minScore() ? 0 : entry.minScore();
    maxScore = entry.maxScore() == source.maxScore() ? source.sum().max() : entry.maxScore();
  }

  /** The modules taken so far, without the panel's number. */
  public List<String> route() {
    return target.modules().subList(0, target.modules().size() - 1);
  }

  /** The module that is taken next, without the panel's number. */
  public String next() {
    return target.modules().get(target.modules().size() - 1);
  }

  /** The lowest sum over the whole route that leads there. */
  public int minScore() {
    return minScore;
  }

  /** The highest sum over the whole route that leads there. */
  public int maxScore() {
    return maxScore;
  }

  /** The routing point that an ability must exceed to lead there, if there is one. */
  public OptionalDouble lowerCut() {
    return Audits.finite(target.entry().lowerCut());
  }

  /** The highest ability that leads there, if there is one. */
  public OptionalDouble upperCut() {
    return Audits.finite(target.entry().upperCut());
  }

  @Override
  public String toString() {
    return route() + ", " + minScore + " to " + maxScore + ": " + next();
  }
}
