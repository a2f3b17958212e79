package dev.ata.report.content;

import dev.ata.report.wording.Decimals;

/** The running mean, standard deviation and extremes of some numbers. NaN is passed over. */
public final class Moments {
  private int count;
  private double mean;
  private double squares;
  private double lowest = Double.NaN;
  private double highest = Double.NaN;

  public static Moments[] array(int length) {
    var array = new Moments[length];
    for (int index = 0; index < length; index++) {
      array[index] = new Moments();
    }
    return array;
  }

  public void add(double value) {
    if (Double.isNaN(value)) {
      return;
    }
    count++;
    double step = value - mean;
    mean += step / count;
    squares += step * (value - mean);
    lowest = count == 1 || value < lowest ? value : lowest;
    highest = count == 1 || value > highest ? value : highest;
  }

  public int count() {
    return count;
  }

  public double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  /** With the divisor n - 1, so NaN for fewer than two numbers. */
  public double deviation() {
    return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
  }

  public double lowest() {
    return lowest;
  }

  public double highest() {
    return highest;
  }

  public double spread() {
    return highest - lowest;
  }

  /** From the lowest to the highest, each to a number of decimal places. */
  public String range(int places) {
    return Decimals.range(Decimals.fixed(lowest, places), Decimals.fixed(highest, places));
  }
}
