package org.variatelab.marking.simulated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Tests of random numbers and of generators. */
final class RandomnessTests {
  static final Map<String, Function<Draw, Problem>> PROBLEMS =
      Map.of(
          "ks-test", RandomnessTests::kolmogorovSmirnov,
          "chi-square-test", RandomnessTests::chiSquare,
          "autocorrelation-test", RandomnessTests::autocorrelation,
          "runs-test", RandomnessTests::runs,
          "spectral-test", RandomnessTests::spectral);

  private static final double[] LEVELS = {0.1, 0.05, 0.01};

  /** Exact critical values of D to five decimals, at each level for 5 to 10 numbers. */
  private static final double[][] EXACT_D = {
    {0.50945, 0.46799, 0.43607, 0.40962, 0.38746, 0.36866},
    {0.56328, 0.51926, 0.48342, 0.45427, 0.43001, 0.40925},
    {0.66853, 0.61661, 0.57581, 0.54179, 0.51332, 0.48893}
  };

  /** The same, as the usual printed table has them. */
  private static final double[][] PRINTED_D = {
    {0.510, 0.470, 0.438, 0.411, 0.388, 0.368},
    {0.565, 0.521, 0.486, 0.457, 0.432, 0.410},
    {0.669, 0.618, 0.577, 0.543, 0.514, 0.490}
  };

  private RandomnessTests() {}

  private static double[] numbers(Sheet s, int n) {
    return DoubleStream.generate(s::r).limit(n).toArray();
  }

  private static void conclude(Sheet s, double statistic, double critical) {
    s.decide("reject", statistic > critical != s.errs("reversed-test*"));
  }

  private static double critical(Sheet s, double value) {
    return s.readsTables() ? s.printed("critical", value, 2) : s.real("critical", value);
  }

  private static void concludeNormal(Sheet s, double z, double alpha) {
    double tail = s.errs("one-tail*") ? alpha : alpha / 2;
    conclude(s, Math.abs(s.answer("z", z)), critical(s, Normals.quantile(1 - tail)));
  }

  private static Problem kolmogorovSmirnov(Draw d) {
    int n = d.between(5, 10);
    int level = d.between(0, 2);
    return Problem.of(
            1,
            s -> {
              double[] r = numbers(s, n);
              if (!s.errs("unsorted")) {
                Arrays.sort(r);
              }
              double above = -1;
              double below = -1;
              for (int i = 1; i <= n; i++) {
                double x = r[i - 1];
                above =
                    Math.max(above, s.difference("above." + i, s.asideNear(x, (double) i / n) - x));
                double step = (s.errs("same-step") ? i : i - 1.0) / n;
                below = Math.max(below, s.difference("below." + i, x - s.asideNear(x, step)));
              }
              boolean swapped = s.errs("sides-swapped*");
              double plus = s.answer("d-plus", swapped ? below : above);
              double minus = s.answer("d-minus", swapped ? above : below);
              conclude(
                  s,
                  s.answer("d", Math.max(plus, minus)),
                  s.readsTables()
                      ? s.printed("critical", PRINTED_D[level][n - 5], 3)
                      : s.printed("critical", EXACT_D[level][n - 5], 5));
            })
        .with("alpha", LEVELS[level]);
  }

  private static Problem chiSquare(Draw d) {
    int k = (int) d.of(3, 4, 4, 5, 5, 6, 10);
    int n = d.oneIn(2) ? k * d.between(5, 6) : d.between(5 * k, 6 * k);
    boolean left = d.oneIn(4);
    double alpha = d.of(LEVELS);
    return Problem.of(
            1,
            s -> {
              int[] tally = new int[k];
              for (double r : numbers(s, n)) {
                double place = Habit.clean(r * k);
                tally[(int) (left != s.follows("closed-side") ? place : Math.ceil(place) - 1)]++;
              }
              double statistic =
                  s.answer("x", sumOfTerms(s, tally, s.real("expected", (double) n / k)));
              int freedom = s.count("freedom", s.errs("freedom") ? k : k - 1);
              double critical =
                  ChiSquaredDistribution.of(freedom).inverseSurvivalProbability(alpha);
              conclude(s, statistic, critical(s, critical));
            })
        .with("classes", k)
        .with("closed", left ? "left" : "right")
        .with("alpha", alpha);
  }

  private static double sumOfTerms(Sheet s, int[] tally, double expected) {
    boolean divideOnce = s.prefers("squares added, then divided");
    double sum = 0;
    for (int i = 1; i <= tally.length; i++) {
      int observed = s.count("observed." + i, tally[i - 1]);
      double gap = observed - expected;
      double square = s.errs("not-squared") ? gap : s.aside(gap * gap);
      if (divideOnce) {
        sum += square;
      } else {
        double divisor = s.errs("over-observed") ? observed : expected;
        sum += s.real("term." + i, s.errs("not-scaled") ? square : square / divisor);
      }
    }
    return divideOnce && !s.errs("not-scaled") ? sum / expected : sum;
  }

  private static Problem autocorrelation(Draw d) {
    int start = d.between(1, 3);
    int lag = d.between(1, 5);
    int pairs = d.between(3, 7);
    int n = start + pairs * lag + d.between(0, lag - 1);
    double alpha = d.of(LEVELS);
    return Problem.of(
            1,
            s -> {
              double[] r = numbers(s, n);
              int m = s.count("m", s.errs("m-as-count") ? pairs : pairs - 1);
              double sum = 0;
              for (int k = 0; k < Math.min(m + 1, pairs); k++) {
                int at = start - 1 + k * lag;
                sum += s.real("product." + (k + 1), r[at] * r[at + lag]);
              }
              double mean = s.aside(s.real("sum", sum) / (s.errs("over-m") ? m : m + 1));
              double rho = s.answer("rho", s.errs("no-quarter") ? mean : mean - 0.25);
              concludeNormal(s, rho / s.answer("sigma", deviation(s, m)), alpha);
            })
        .with("start", start)
        .with("lag", lag)
        .with("alpha", alpha);
  }

  private static double deviation(Sheet s, int m) {
    double top = 13 * m + 7;
    double bottom = 12 * (m + 1);
    if (s.errs("root-of-all")) {
      return Math.sqrt(s.aside(top / bottom));
    }
    return (s.errs("no-root") ? top : s.aside(Math.sqrt(top))) / bottom;
  }

  private static Problem runs(Draw d) {
    int n = d.between(10, 24);
    double alpha = d.of(LEVELS);
    return Problem.of(
            1,
            s -> {
              double[] r = numbers(s, n);
              int turns = 0;
              boolean was = r[1] > r[0];
              for (int i = 1; i < n; i++) {
                boolean up = s.decide("up." + i, r[i] > r[i - 1]);
                turns += up == was ? 0 : 1;
                was = up;
              }
              double runs = s.countAnswer("runs", s.errs("counted-turns") ? turns : turns + 1);
              double size = s.errs("counted-signs*") ? n - 1 : n;
              double mean = s.answer("mean", (2 * size - 1) / 3);
              double variance = s.answer("variance", (16 * size - 29) / 90);
              double sd = s.errs("variance-as-sd") ? variance : s.aside(Math.sqrt(variance));
              concludeNormal(s, (runs - mean) / sd, alpha);
            })
        .with("alpha", alpha);
  }

  private static Problem spectral(Draw d) {
    int dimension = d.oneIn(4) ? 3 : 2;
    int m = (int) d.of(31, 61, 64, 97, 101, 127, 251, 256, 509);
    int a = d.between(2, m - 2) | (m % 2 == 0 ? 1 : 0);
    int[] shortest = shortest(a, m, dimension, false);
    int[] positive = shortest(a, m, dimension, true);
    return Problem.of(
            1,
            s -> {
              int[] first = {Math.min(a, m - a), 1};
              int[] found = s.errs("not-shortest/positive") ? positive : shortest;
              int[] vector = s.errs("not-shortest/first") ? first : found;
              int length =
                  s.errs("not-squared")
                      ? IntStream.of(vector).map(Math::abs).sum()
                      : square(vector);
              double x = s.integerAnswer("x", length);
              s.real("gap", 1 / (s.errs("no-root*") ? x : s.aside(Math.sqrt(x))));
            })
        .with("a", a)
        .with("m", m)
        .with("dimension", dimension);
  }

  /** The shortest s with s₁ + as₂ + a²s₃ ≡ 0 (mod m). It is never longer than √(2m). */
  private static int[] shortest(int a, int m, int dimension, boolean positiveOnly) {
    int reach = (int) Math.sqrt(2 * m);
    List<int[]> vectors = new ArrayList<>();
    for (int third = 0; third <= (dimension == 3 ? reach : 0); third++) {
      for (int second = third == 0 ? 1 : -reach; second <= reach; second++) {
        int first = Math.floorMod(-a * second - a * a * third, m);
        vectors.add(new int[] {positiveOnly || first <= m / 2 ? first : first - m, second, third});
      }
    }
    return vectors.stream().min(Comparator.comparingInt(RandomnessTests::square)).orElseThrow();
  }

  private static int square(int[] vector) {
    return IntStream.of(vector).map(part -> part * part).sum();
  }
}
