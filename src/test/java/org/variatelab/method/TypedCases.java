package org.variatelab.method;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** Reference cases for typed densities, mixtures and processes, from named distributions. */
final class TypedCases {
  private TypedCases() {}

  static List<ReferenceCase> all() {
    return List.of(
        ReferenceCase.inverse(
            "custom-inverse?pieces=(x - 2)/12 for 2 <= x <= 5; (10 - x)/20 for 5 < x <= 10",
            TriangularDistribution.of(2, 5, 10),
            0),
        ReferenceCase.inverse(
            "custom-inverse?pieces=2e^(-2x) for x >= 0", ExponentialDistribution.of(0.5), 0),
        ReferenceCase.inverse(
            "custom-inverse?pieces=1/(2*sqrt(x)) for 0 < x <= 1", BetaDistribution.of(0.5, 1), 0),
        ReferenceCase.inverse(
            "custom-inverse?pieces=e^(-(x - 3)^2/2)/sqrt(2pi)", NormalDistribution.of(3, 1), 0),
        ReferenceCase.inverse(
            "custom-inverse?pieces=F(x) = 1 - e^(-(x/5)^3) for x >= 0",
            WeibullDistribution.of(3, 5),
            0),
        ReferenceCase.pieces(
            "custom-inverse?pieces=1/2 for 1<x<2; 1/30 for 2<x<5; 1/5 for 5<x<7",
            List.of(1, 2, 5, 7),
            0.5,
            0.1,
            0.4),
        ReferenceCase.pairs(
            "custom-rejection?pdf=(x - 2)/12 for x <= 5; (10 - x)/20 for x > 5&from=2&to=10",
            TriangularDistribution.of(2, 5, 10),
            UniformContinuousDistribution.of(2, 10),
            2),
        // The ratio 2x·e^(−x/2) is highest at x = 2.
        ReferenceCase.pairs(
            "custom-rejection?pdf=x e^-x&from=0&to=inf&proposal=exponential mean=2",
            GammaDistribution.of(2, 1),
            ExponentialDistribution.of(2),
            4 / Math.E),
        mixture(),
        arrivals(
            "poisson-process?rate=2&horizon=4",
            2,
            4,
            time -> 1,
            UniformContinuousDistribution.of(0, 4)),
        arrivals(
            "thinning?rate=t/2&horizon=6",
            3,
            6,
            time -> time / 6,
            TriangularDistribution.of(0, 6, 6)));
  }

  private static ReferenceCase mixture() {
    ReferenceCase law = ReferenceCase.pieces("", List.of(1, 2, 5), 0.3, 0.7);
    Function<double[], double[]> values =
        r ->
            IntStream.range(0, r.length / 2)
                .mapToDouble(
                    i ->
                        (r[2 * i] <= 0.3
                                ? UniformContinuousDistribution.of(1, 2)
                                : UniformContinuousDistribution.of(2, 5))
                            .inverseCumulativeProbability(r[2 * i + 1]))
                .toArray();
    return new ReferenceCase(
        "composition?weights=0.3 0.7&parts=uniform a=1 b=2; uniform(a=2, b=5)",
        values,
        law.cdf(),
        law.quantile(),
        law.mean(),
        law.variance());
  }

  /** The library's exponential gaps, with a test number after each if the process is thinned. */
  private static ReferenceCase arrivals(
      String problem,
      double top,
      double horizon,
      DoubleUnaryOperator chance,
      ContinuousDistribution pooled) {
    ExponentialDistribution gap = ExponentialDistribution.of(1 / top);
    boolean thinned = problem.startsWith("thinning");
    return ReferenceCase.continuous(
        problem,
        numbers -> {
          DoubleStream.Builder times = DoubleStream.builder();
          int next = 0;
          for (double time = gap.inverseSurvivalProbability(numbers[next++]);
              time <= horizon;
              time += gap.inverseSurvivalProbability(numbers[next++])) {
            if (!thinned || numbers[next++] <= chance.applyAsDouble(time)) {
              times.add(time);
            }
          }
          return times.build().toArray();
        },
        pooled);
  }
}
