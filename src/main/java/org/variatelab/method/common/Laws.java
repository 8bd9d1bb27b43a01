package org.variatelab.method.common;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.variatelab.engine.Law;

/** Laws taken from Commons Statistics, so that samples are judged by code other than ours. */
public final class Laws {
  private static final double INVISIBLE_TAIL = 1e-7;

  private Laws() {}

  public static Law of(ContinuousDistribution distribution, Double... corners) {
    return new Shifted(distribution, 0, List.of(corners));
  }

  public static Law shifted(ContinuousDistribution distribution, double shift) {
    return new Shifted(distribution, shift, List.of(shift));
  }

  public static Law of(DiscreteDistribution distribution) {
    return new Counts(distribution);
  }

  private record Shifted(ContinuousDistribution base, double shift, List<Double> corners)
      implements Law.Continuous {
    @Override
    public double cdf(double x) {
      return base.cumulativeProbability(x - shift);
    }

    @Override
    public double quantile(double p) {
      return shift + base.inverseCumulativeProbability(p);
    }

    @Override
    public double density(double x) {
      return base.density(x - shift);
    }

    @Override
    public double mean() {
      return shift + base.getMean();
    }

    @Override
    public double variance() {
      return base.getVariance();
    }
  }

  private record Counts(DiscreteDistribution base) implements Law.Discrete {
    @Override
    public double cdf(double x) {
      return base.cumulativeProbability((int) Math.floor(x));
    }

    @Override
    public double quantile(double p) {
      return base.inverseCumulativeProbability(p);
    }

    @Override
    public List<Double> support() {
      return IntStream.rangeClosed(
              (int) quantile(INVISIBLE_TAIL), (int) quantile(1 - INVISIBLE_TAIL))
          .mapToObj(count -> (double) count)
          .toList();
    }

    @Override
    public double mean() {
      return base.getMean();
    }

    @Override
    public double variance() {
      return base.getVariance();
    }
  }
}
