package org.variatelab.method.randomness;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The distribution of the Kolmogorov–Smirnov statistic: exactly, and as tables print it. */
final class KsCritical {
  private static final List<Double> LEVELS = List.of(0.1, 0.05, 0.01);

  /** Massey's table of 1951, in thousandths, for 1 to 20 numbers and then 25, 30 and 35. */
  private static final int[][] MASSEY = {
    {
      950, 776, 642, 564, 510, 470, 438, 411, 388, 368, 352, 338, 325, 314, 304, 295, 286, 278, 272,
      264, 240, 220, 210
    },
    {
      975, 842, 708, 624, 565, 521, 486, 457, 432, 410, 391, 375, 361, 349, 338, 328, 318, 309, 301,
      294, 270, 240, 230
    },
    {
      995, 929, 828, 733, 669, 618, 577, 543, 514, 490, 468, 450, 433, 418, 404, 392, 381, 371, 363,
      356, 320, 290, 270
    }
  };

  private static final double[] OVER_ROOT_N = {1.22, 1.36, 1.63};

  private KsCritical() {}

  /** P(D ≥ d). The library gives it only for a sample, so one is made that has this statistic. */
  static double tail(int n, double d) {
    if (n == 1) {
      return Math.min(1, 2 * (1 - d));
    }
    double[] sample =
        IntStream.rangeClosed(1, n).mapToDouble(i -> Math.max(0, (double) i / n - d)).toArray();
    return KolmogorovSmirnovTest.withDefaults().test(sample, x -> x).getPValue();
  }

  static double exact(int n, double alpha) {
    return new BrentSolver(1e-13)
        .solve(200, d -> tail(n, d) - alpha, 0.5 / n, Math.min(1, 3 / Math.sqrt(n)));
  }

  /** What the usual table gives, or the exact value where it has no entry. */
  static double printed(int n, double alpha) {
    int column = LEVELS.indexOf(alpha);
    if (column < 0 || (n > 20 && n < 35 && n % 5 != 0)) {
      return exact(n, alpha);
    }
    return n > 35
        ? OVER_ROOT_N[column] / Math.sqrt(n)
        : MASSEY[column][n <= 20 ? n - 1 : 15 + n / 5] / 1000.0;
  }
}
