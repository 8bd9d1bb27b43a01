package org.variatelab.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * A problem, and what Commons Statistics says of it. Every method needs at least one.
 *
 * @param values the variates that a list of random numbers must give
 */
record ReferenceCase(
    String problem,
    Function<double[], double[]> values,
    DoubleUnaryOperator cdf,
    DoubleUnaryOperator quantile,
    double mean,
    double variance) {
  static List<ReferenceCase> all() {
    return List.of(
        inverse("uniform?a=-3&b=8.5", UniformContinuousDistribution.of(-3, 8.5), 0),
        inverse("exponential?rate=0.7", ExponentialDistribution.of(1 / 0.7), 0),
        mirrored("exponential?mean=15&form=r", ExponentialDistribution.of(15)),
        inverse("weibull?scale=5&shape=3&location=5.5", WeibullDistribution.of(3, 5), 5.5),
        mirrored("weibull?scale=200&shape=0.6&form=r", WeibullDistribution.of(0.6, 200)),
        inverse("triangular?min=2&mode=5&max=10", TriangularDistribution.of(2, 5, 10), 0),
        inverse("triangular?min=-1&mode=-1&max=4", TriangularDistribution.of(-1, -1, 4), 0),
        inverse("triangular?min=1&mode=6&max=6", TriangularDistribution.of(1, 6, 6), 0),
        pieces("empirical?data=9 2 20 6", List.of(0, 2, 6, 9, 20), 0.25, 0.25, 0.25, 0.25),
        pieces(
            "empirical?data=9 2 20 6 7&lower=min", List.of(2, 6, 7, 9, 20), 0.25, 0.25, 0.25, 0.25),
        pieces(
            "empirical-grouped?edges=1 2 5 7&frequencies=20 4 16",
            List.of(1, 2, 5, 7),
            0.5,
            0.1,
            0.4),
        lookup(
            "discrete?values=0 1 2 3&probabilities=0.343 0.441 0.189 0.027",
            BinomialDistribution.of(3, 0.3)),
        counts("poisson?mean=3.5", 3.5),
        counts("poisson?mean=900", 900));
  }

  private static ReferenceCase inverse(String problem, ContinuousDistribution law, double shift) {
    DoubleUnaryOperator quantile = p -> shift + law.inverseCumulativeProbability(p);
    return new ReferenceCase(
        problem,
        each(quantile),
        x -> law.cumulativeProbability(x - shift),
        quantile,
        shift + law.getMean(),
        law.getVariance());
  }

  private static ReferenceCase mirrored(String problem, ContinuousDistribution law) {
    return new ReferenceCase(
        problem,
        each(law::inverseSurvivalProbability),
        law::cumulativeProbability,
        law::inverseCumulativeProbability,
        law.getMean(),
        law.getVariance());
  }

  /** A mixture of the library's uniform distributions, inverted by bisection. */
  private static ReferenceCase pieces(String problem, List<Integer> edges, double... weights) {
    List<ContinuousDistribution> parts = new ArrayList<>();
    double mean = 0;
    double square = 0;
    for (int i = 0; i < weights.length; i++) {
      parts.add(UniformContinuousDistribution.of(edges.get(i), edges.get(i + 1)));
      mean += weights[i] * parts.get(i).getMean();
      square += weights[i] * (parts.get(i).getVariance() + Math.pow(parts.get(i).getMean(), 2));
    }
    DoubleUnaryOperator cdf =
        x ->
            IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * parts.get(i).cumulativeProbability(x))
                .sum();
    DoubleUnaryOperator quantile =
        p -> {
          double x = edges.get(0);
          for (double step = 32; step > 1e-15; step /= 2) {
            x += cdf.applyAsDouble(x + step) < p ? step : 0;
          }
          return x;
        };
    return new ReferenceCase(problem, each(quantile), cdf, quantile, mean, square - mean * mean);
  }

  private static ReferenceCase lookup(String problem, DiscreteDistribution law) {
    return discrete(problem, each(law::inverseCumulativeProbability), law);
  }

  /** Counts the library's exponential gaps that fit in one unit of time. */
  private static ReferenceCase counts(String problem, double mean) {
    ExponentialDistribution gap = ExponentialDistribution.of(1 / mean);
    Function<double[], double[]> arrivals =
        numbers -> {
          List<Integer> counts = new ArrayList<>();
          double time = 0;
          int count = 0;
          for (double r : numbers) {
            time += gap.inverseSurvivalProbability(r);
            count++;
            if (time > 1) {
              counts.add(count - 1);
              time = 0;
              count = 0;
            }
          }
          return counts.stream().mapToDouble(n -> n).toArray();
        };
    return discrete(problem, arrivals, PoissonDistribution.of(mean));
  }

  private static ReferenceCase discrete(
      String problem, Function<double[], double[]> values, DiscreteDistribution law) {
    return new ReferenceCase(
        problem,
        values,
        x -> law.cumulativeProbability((int) Math.floor(x)),
        law::inverseCumulativeProbability,
        law.getMean(),
        law.getVariance());
  }

  private static Function<double[], double[]> each(DoubleUnaryOperator rule) {
    return numbers -> DoubleStream.of(numbers).map(rule).toArray();
  }

  @Override
  public String toString() {
    return problem;
  }
}
