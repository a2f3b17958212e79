package dev.ata.evaluation;

import java.util.IdentityHashMap;
import java.util.List;

/** Routing points that split the examinees on a route as evenly as whole scores allow. */
final class ShareCuts {
  private ShareCuts() {}

  /**
   * The cuts that give the least sum of squared shares. Each lies midway between the abilities of
   * two scores; scores with one ability stay together.
   */
  static double[] after(Route route, int modules, Population population) {
    double[] arriving =
        population.means(
            theta -> route.distribution(theta, new IdentityHashMap<>()),
            route.sum().max() + 1,
            List.of());
    // Each place to cut, and the share of the population below it.
    double[] places = new double[arriving.length + 1];
    double[] below = new double[places.length];
    places[0] = Double.NEGATIVE_INFINITY;
    int last = 1;
    for (int score = route.minScore(); score <= route.maxScore(); score++) {
      if (score > route.minScore()
          && route.ability(score) - route.ability(score - 1) > 4 * Route.ON_CUT) {
        places[last] = (route.ability(score - 1) + route.ability(score)) / 2;
        last++;
        below[last] = below[last - 1];
      }
      below[last] += arriving[score];
    }
    places[last] = Double.POSITIVE_INFINITY;

    int[][] starts = partition(below, last, modules);
    double[] cuts = new double[modules - 1];
    int end = last;
    for (int module = modules - 1; module > 0; module--) {
      end = starts[module][end];
      cuts[module - 1] = places[end];
    }
    return cuts;
  }

  /** By module and by the place where its part ends, where that part starts at best. */
  private static int[][] partition(double[] below, int last, int modules) {
    int[][] starts = new int[modules][last + 1];
    double[] squares = new double[last + 1];
    for (int end = 0; end <= last; end++) {
      squares[end] = below[end] * below[end];
    }
    for (int module = 1; module < modules; module++) {
      for (int end = last; end >= 0; end--) {
        starts[module][end] = end;
        for (int start = end - 1; start >= 0; start--) {
          double share = below[end] - below[start];
          if (squares[start] + share * share < squares[end]) {
            squares[end] = squares[start] + share * share;
            starts[module][end] = start;
          }
        }
      }
    }
    return starts;
  }
}
