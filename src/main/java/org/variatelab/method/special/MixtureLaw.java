package org.variatelab.method.special;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.variatelab.engine.Law;
import org.variatelab.method.common.Cumulative;

/** A weighted mixture of laws. */
record MixtureLaw(List<Law> parts, List<Double> weights) implements Law.Continuous {

  /** Discrete if every part is, and short enough to list. Parts of no weight are left out. */
  static Law of(List<Law> laws, Cumulative table) {
    List<Integer> used =
        IntStream.range(0, laws.size()).filter(i -> table.share(i + 1) > 0).boxed().toList();
    MixtureLaw mixture =
        new MixtureLaw(
            used.stream().map(laws::get).toList(),
            used.stream().map(i -> table.share(i + 1)).toList());
    return mixture.parts.stream()
            .allMatch(part -> part instanceof Law.Discrete counts && counts.pooled() == 1)
        ? new Listed(mixture)
        : mixture;
  }

  private double sum(ToDoubleFunction<Law> of) {
    return IntStream.range(0, parts.size())
        .mapToDouble(i -> weights.get(i) * of.applyAsDouble(parts.get(i)))
        .reduce(0, Double::sum);
  }

  @Override
  public double cdf(double x) {
    return Math.min(1, sum(part -> part.cdf(x)));
  }

  /** It lies among the parts' own quantiles. Halving, unlike faster searches, survives jumps. */
  @Override
  public double quantile(double p) {
    double[] own = parts.stream().mapToDouble(part -> part.quantile(p)).sorted().toArray();
    double low = own[0];
    double high = own[own.length - 1];
    if (p <= 0 || p >= 1 || cdf(low) >= p) {
      return p >= 1 ? high : low;
    }
    for (int i = 0; i < 80; i++) {
      double middle = low / 2 + high / 2;
      if (cdf(middle) < p) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  @Override
  public double mean() {
    return sum(Law::mean);
  }

  @Override
  public double variance() {
    double mean = mean();
    return Double.isFinite(mean)
        ? sum(part -> part.variance() + Math.pow(part.mean() - mean, 2))
        : Math.abs(mean);
  }

  @Override
  public boolean isHeavyTailed() {
    return parts.stream().anyMatch(Law::isHeavyTailed);
  }

  @Override
  public double density(double x) {
    return sum(part -> part instanceof Law.Continuous smooth ? smooth.density(x) : 0);
  }

  @Override
  public List<Double> corners() {
    return parts.stream()
        .flatMap(
            part ->
                (part instanceof Law.Continuous smooth
                        ? smooth.corners()
                        : ((Law.Discrete) part).support())
                    .stream())
        .sorted()
        .distinct()
        .toList();
  }

  @Override
  public boolean hasDrawableDensity() {
    return parts.stream()
        .allMatch(part -> part instanceof Law.Continuous smooth && smooth.hasDrawableDensity());
  }

  private record Listed(MixtureLaw mixture) implements Law.Discrete {
    @Override
    public List<Double> support() {
      return mixture.corners();
    }

    @Override
    public double cdf(double x) {
      return mixture.cdf(x);
    }

    @Override
    public double quantile(double p) {
      return mixture.quantile(p);
    }

    @Override
    public double mean() {
      return mixture.mean();
    }

    @Override
    public double variance() {
      return mixture.variance();
    }
  }
}
