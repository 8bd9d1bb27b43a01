package org.variatelab.method.common;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.variatelab.engine.Law;

/** A mixture of uniform distributions on adjoining intervals. One of width 0 is a point mass. */
public final class PiecewiseLinearLaw implements Law.Continuous {
  private static final int MOST_DRAWABLE_PIECES = 30;

  private final double[] edges;
  private final Cumulative cumulative;

  public PiecewiseLinearLaw(double[] edges, Cumulative cumulative) {
    this.edges = edges;
    this.cumulative = cumulative;
  }

  @Override
  public double cdf(double x) {
    int i = firstEdgeAbove(x);
    if (i == 0 || i == edges.length) {
      return i == 0 ? 0 : 1;
    }
    return Math.min(1, cumulative.total(i - 1) + density(x) * (x - edges[i - 1]));
  }

  @Override
  public double density(double x) {
    int i = firstEdgeAbove(x);
    return i == 0 || i == edges.length ? 0 : cumulative.share(i) / (edges[i] - edges[i - 1]);
  }

  @Override
  public double quantile(double p) {
    int i = cumulative.rowOf(p);
    double along = (p - cumulative.total(i - 1)) / cumulative.share(i);
    return Math.min(edges[i], edges[i - 1] + along * (edges[i] - edges[i - 1]));
  }

  @Override
  public double mean() {
    return intervals().mapToDouble(i -> cumulative.share(i) * middle(i)).sum();
  }

  @Override
  public double variance() {
    double mean = mean();
    return intervals()
        .mapToDouble(
            i ->
                cumulative.share(i)
                    * (Math.pow(middle(i) - mean, 2) + Math.pow(edges[i] - edges[i - 1], 2) / 12))
        .sum();
  }

  @Override
  public List<Double> corners() {
    return Arrays.stream(edges).boxed().toList();
  }

  @Override
  public boolean hasDrawableDensity() {
    return cumulative.rows() <= MOST_DRAWABLE_PIECES
        && intervals().allMatch(i -> edges[i] > edges[i - 1]);
  }

  private IntStream intervals() {
    return IntStream.rangeClosed(1, cumulative.rows());
  }

  private double middle(int i) {
    return (edges[i - 1] + edges[i]) / 2;
  }

  private int firstEdgeAbove(double x) {
    int low = 0;
    int high = edges.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (edges[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
