package dev.ata.evaluation;

import dev.ata.spec.Scoring;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;

/** Means over a normal population, by adaptive Gauss-Kronrod quadrature on 7 and 15 points. */
final class Population {
  /** In standard deviations. Beyond them lie two examinees in a billion. */
  private static final double REACH = 6;

  /** On the difference of the two rules, which is the error of the coarser one. */
  private static final double TOLERANCE = 1e-6;

  private static final int MOST_HALVINGS = 14;

  private static final double[] NODES = {
    0,
    0.2077849550078985,
    0.4058451513773972,
    0.5860872354676911,
    0.7415311855993945,
    0.8648644233597691,
    0.9491079123427585,
    0.9914553711208126
  };
  private static final double[] KRONROD = {
    0.20948214108472782,
    0.20443294007529889,
    0.19035057806478542,
    0.1690047266392679,
    0.14065325971552592,
    0.10479001032225019,
    0.06309209262997856,
    0.022935322010529224
  };
  private static final double[] GAUSS = {
    0.4179591836734694, 0, 0.3818300505051189, 0, 0.27970539148927664, 0, 0.1294849661688697, 0
  };

  private final double mean;
  private final double sd;

  Population(Scoring scoring) {
    mean = scoring.mean();
    sd = scoring.sd();
  }

  /** In proportion to the density. */
  double weight(double theta) {
    return density((theta - mean) / sd);
  }

  private static double density(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /**
   * The means of {@code count} quantities of about unit size, which are smooth but for jumps at
   * some abilities.
   */
  double[] means(DoubleFunction<double[]> quantities, int count, List<Double> jumps) {
    var edges = new TreeSet<Double>(List.of(-REACH, -REACH / 3, REACH / 3, REACH));
    for (double jump : jumps) {
      edges.add(Math.max(-REACH, Math.min(REACH, (jump - mean) / sd)));
    }
    double[] sums = new double[count];
    double from = -REACH;
    for (double to : edges.tailSet(from, false)) {
      add(quantities, from, to, 0, sums);
      from = to;
    }
    return sums;
  }

  private void add(
      DoubleFunction<double[]> quantities, double from, double to, int halvings, double[] sums) {
    double middle = (from + to) / 2;
    double half = (to - from) / 2;
    double[] fine = new double[sums.length];
    double[] coarse = new double[sums.length];
    for (int node = 1 - NODES.length; node < NODES.length; node++) {
      int place = Math.abs(node);
      double z = middle + Integer.signum(node) * half * NODES[place];
      double weight = half * density(z);
      double[] values = quantities.apply(mean + sd * z);
      for (int index = 0; index < sums.length; index++) {
        fine[index] += KRONROD[place] * weight * values[index];
        coarse[index] += GAUSS[place] * weight * values[index];
      }
    }
    for (int index = 0; index < sums.length && halvings < MOST_HALVINGS; index++) {
      if (Math.abs(fine[index] - coarse[index]) > TOLERANCE) {
        add(quantities, from, middle, halvings + 1, sums);
        add(quantities, middle, to, halvings + 1, sums);
        return;
      }
    }
    for (int index = 0; index < sums.length; index++) {
      sums[index] += fine[index];
    }
  }
}
