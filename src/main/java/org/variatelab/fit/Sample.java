package org.variatelab.fit;

import java.util.Arrays;

/** A sample in sorted order, with its moments. */
public final class Sample {
  private final double[] sorted;

  public Sample(double[] values) {
    sorted = values.clone();
    Arrays.sort(sorted);
  }

  public int size() {
    return sorted.length;
  }

  public double mean() {
    return Arrays.stream(sorted).map(x -> x / sorted.length).sum();
  }

  /** The unbiased sample variance, or 0 for a single value. */
  public double variance() {
    double mean = mean();
    return Arrays.stream(sorted).map(x -> (x - mean) * (x - mean)).sum()
        / Math.max(1, sorted.length - 1);
  }

  /** The value of the given rank, from 0. */
  public double ranked(int rank) {
    return sorted[rank];
  }

  public int countAtMost(double x) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
