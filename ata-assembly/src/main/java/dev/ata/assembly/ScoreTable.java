package dev.ata.assembly;

import dev.ata.evaluation.Route;
import java.util.List;

/** The ability of each summed score on a form, or on one path through a panel. Immutable. */
public final class ScoreTable {
  private final String name;
  private final List<String> modules;
  private final Route route;
  private final double share;

  ScoreTable(String name, List<String> modules, Route route, double share) {
    this.name = name;
    this.modules = modules;
    this.route = route;
    this.share = share;
  }

  /** The name of the form or of the path, with the panel's number if there are several. */
  public String name() {
    return name;
  }

  /** A path's modules in order, without the panel's number; empty for a form. */
  public List<String> modules() {
    return modules;
  }

  /** The highest summed score. */
  public int maxScore() {
    return route.sum().max();
  }

  /** The ability estimate of a score from 0 to {@link #maxScore}. */
  public double theta(int score) {
    return route.ability(score);
  }

  /** One over the root of the information at that estimate. */
  public double standardError(int score) {
    return 1 / Math.sqrt(route.sum().information(theta(score)));
  }

  /** The expected score at an ability. At a cut, this is the raw cut. */
  public double expectedScore(double theta) {
    return route.sum().expected(theta);
  }

  /** The lowest score that passes a cut, which is given as an ability. */
  public int passingScore(double cut) {
    return route.sum().passingScore(cut);
  }

  /** Whether any scores lead along this path. A form is always reached. */
  public boolean isReached() {
    return route.isReached();
  }

  /** The share of the population that takes this path; 1 for a form or a booklet. */
  public double share() {
    return share;
  }
}
