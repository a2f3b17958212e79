package dev.ata.search.annealing;

/**
 * Distance in units of what swaps can do. Information at neighbouring abilities moves almost in
 * step, so a small miss across that direction is further away than a large one along it.
 */
final class Mahalanobis {
  /**
   * A point in the middle two thirds of a window has about the square of the window over this as
   * its variance.
   */
  private static final double WINDOW_VARIANCE = 24;

  private final int[] quantities;

  /** The Cholesky factor of the swaps' second moments, row by row. */
  private final double[][] factor;

  private final double[] whitened;

  /**
   * Over some dense quantities. Each one's window adds to its spread, as a miss within it needs no
   * swap.
   */
  Mahalanobis(SwapTable table, int[] quantities, double[] windows) {
    this.quantities = quantities;
    factor = new double[quantities.length][];
    whitened = new double[quantities.length];
    for (int row = 0; row < factor.length; row++) {
      factor[row] = new double[row + 1];
      for (int column = 0; column <= row; column++) {
        double moment = table.moment(quantities[row], quantities[column]);
        moment +=
            column == row
                ? windows[quantities[row]] * windows[quantities[row]] / WINDOW_VARIANCE
                : 0;
        for (int k = 0; k < column; k++) {
          moment -= factor[row][k] * factor[column][k];
        }
        factor[row][column] =
            column == row
                ? Math.sqrt(Math.max(moment, Double.MIN_NORMAL))
                : moment / factor[column][column];
      }
    }
  }

  /**
   * The squared distance from a target to the change that starts at an index, or anything above a
   * limit.
   */
  double squared(double[] target, double[] change, int start, double limit) {
    double sum = 0;
    for (int row = 0; row < factor.length && sum <= limit; row++) {
      double value = change[start + quantities[row]] - target[quantities[row]];
      for (int k = 0; k < row; k++) {
        value -= factor[row][k] * whitened[k];
      }
      whitened[row] = value / factor[row][row];
      sum += whitened[row] * whitened[row];
    }
    return sum;
  }

  /** About how likely three swaps are to land in the windows, from a squared distance. */
  double chance(double[] windows, double squared) {
    double chance = StrictMath.exp(-squared / 6);
    for (int row = 0; row < factor.length; row++) {
      chance *= Math.min(1, windows[quantities[row]] / (factor[row][row] * Math.sqrt(6 * Math.PI)));
    }
    return chance;
  }
}
