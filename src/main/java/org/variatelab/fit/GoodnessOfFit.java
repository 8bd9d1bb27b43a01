package org.variatelab.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.apache.commons.statistics.inference.SignificanceResult;
import org.variatelab.engine.Law;

/**
 * A chi-square test of a sample against a law. Unlike Kolmogorov–Smirnov, it stays valid for counts
 * and for data with ties, so one test serves every method.
 */
public record GoodnessOfFit(double statistic, int classes, double probability) {
  public static final double LEVEL = 0.05;

  private static final int LEAST_EXPECTED = 5;
  private static final int MOST_CLASSES = 100;

  /** The test, or nothing if there are not two classes that each expect enough values. */
  public static Optional<GoodnessOfFit> test(Sample sample, Law law) {
    int size = sample.size();
    List<Double> edges = new ArrayList<>();
    double covered = 0;
    for (double edge : candidateEdges(law, size)) {
      double below = law.cdf(edge);
      if (Math.min(below - covered, 1 - below) * size >= LEAST_EXPECTED - 1e-6) {
        edges.add(edge);
        covered = below;
      }
    }
    if (edges.isEmpty()) {
      return Optional.empty();
    }
    double[] expected = new double[edges.size() + 1];
    long[] observed = new long[expected.length];
    for (int i = 0; i < expected.length; i++) {
      boolean last = i == edges.size();
      expected[i] = (last ? 1 : law.cdf(edges.get(i))) - (i == 0 ? 0 : law.cdf(edges.get(i - 1)));
      observed[i] =
          (last ? size : sample.countAtMost(edges.get(i)))
              - (i == 0 ? 0L : sample.countAtMost(edges.get(i - 1)));
    }
    SignificanceResult result = ChiSquareTest.withDefaults().test(expected, observed);
    return Optional.of(
        new GoodnessOfFit(result.getStatistic(), expected.length, result.getPValue()));
  }

  public boolean rejected() {
    return probability < LEVEL;
  }

  private static List<Double> candidateEdges(Law law, int size) {
    if (law instanceof Law.Discrete discrete) {
      return discrete.support();
    }
    // Equally likely classes, about 2n^0.4 of them.
    int classes =
        (int) Math.min(Math.min(MOST_CLASSES, size / LEAST_EXPECTED), 2 * Math.pow(size, 0.4));
    return IntStream.range(1, classes).mapToObj(i -> law.quantile((double) i / classes)).toList();
  }
}
