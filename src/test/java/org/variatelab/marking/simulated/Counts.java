package org.variatelab.marking.simulated;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** Methods whose variate is a count. */
final class Counts {
  static final Map<String, Function<Draw, Problem>> PROBLEMS =
      Map.of(
          "discrete-uniform", Counts::discreteUniform,
          "geometric", Counts::geometric,
          "poisson", Counts::poisson,
          "poisson-inverse", Counts::poissonInverse,
          "binomial-inverse", Counts::binomialInverse,
          "binomial", Counts::binomial);

  private Counts() {}

  private static Problem discreteUniform(Draw d) {
    double low = d.of(0, 1, 1, 2, 5, 10, 101, -3);
    double high = low + d.of(3, 4, 5, 7, 9, 11, 19, 51);
    return Problem.of(
            d.between(1, 2),
            s -> {
              double k =
                  s.once(
                      "count", () -> s.count("count", high - low + (s.errs("one-short*") ? 0 : 1)));
              int position = s.count("position", position(s, k, s.r()));
              double start = s.errs("no-minus-one") ? low : low - 1;
              s.countAnswer("x", s.errs("no-offset") ? position : start + position);
            })
        .with("low", low)
        .with("high", high);
  }

  private static double position(Sheet s, double k, double r) {
    double scaled = Habit.clean(k * r);
    if (s.errs("rounded-to-nearest")) {
      return 1 + Math.round(Habit.clean((k - 1) * r));
    }
    return s.follows("closed-side") ? Math.floor(scaled) + 1 : ceiling(s, scaled);
  }

  private static double ceiling(Sheet s, double value) {
    return s.errs("floor-ceiling") ? Math.floor(value) : Math.ceil(value);
  }

  private static Problem geometric(Draw d) {
    double p = d.of(0.02, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75);
    int start = d.between(0, 1);
    String form = d.form("1-r");
    return Problem.of(
            d.between(1, 2),
            s -> {
              double u = Inversions.complement(s, form);
              double q = s.errs("success-failure") ? p : 1 - p;
              double ratio =
                  s.prefers("both logarithms to base 10")
                      ? s.aside(Math.log10(u)) / s.once("divisor", () -> s.aside(Math.log10(q)))
                      : s.real("log", Math.log(u)) / s.setup("log-failure", Math.log(q));
              double trials = ceiling(s, s.real("ratio", ratio));
              double x = start == 1 ? trials : s.count("trials", trials) - 1;
              s.countAnswer("x", s.follows("start") ? x + 1 - 2 * start : x);
            })
        .with("p", p)
        .with("start", start)
        .with("form", form);
  }

  private static Problem poisson(Draw d) {
    double mean = d.of(0.2, 0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5);
    return Problem.of(
            d.between(2, 3),
            s -> {
              int numbers = s.prefers("sum of logarithms") ? addLogs(s, mean) : multiply(s, mean);
              s.countAnswer("x", s.errs("off-by-one") ? numbers : numbers - 1);
              if (s.errs("reused-number")) {
                s.putBack();
              }
            })
        .with("mean", mean);
  }

  private static int multiply(Sheet s, double mean) {
    double power = s.errs("rate-mean*") ? 1 / mean : mean;
    double limit = s.setup("limit", s.exp(s.errs("sign*") ? power : -power));
    double[] last = s.memory(1);
    double product = s.errs("product-carried") ? last[0] : 1;
    for (int i = 1; ; i++) {
      product =
          product == 1 || s.errs("no-product")
              ? s.exact("product." + i, s.r())
              : s.real("product." + i, product * s.r());
      if (s.decide("accept." + i, product < limit)) {
        last[0] = product;
        return i;
      }
    }
  }

  private static int addLogs(Sheet s, double mean) {
    double sum = 0;
    for (int i = 1; ; i++) {
      sum = Habit.clean(sum - s.aside(Math.log(s.r())));
      if (s.decide("accept." + i, sum > mean)) {
        return i;
      }
    }
  }

  private static Problem poissonInverse(Draw d) {
    double mean = d.of(0.3, 0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4);
    return Problem.of(
            d.between(1, 2),
            s -> {
              double none = s.once("none", () -> s.aside(s.exp(-mean)));
              addMasses(s, 12, i -> mean / i, i -> none * Math.pow(mean, i) / factorial(i));
            })
        .with("mean", mean);
  }

  private static Problem binomialInverse(Draw d) {
    int n = d.between(3, 8);
    double given = d.of(0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7);
    return Problem.of(
            d.between(1, 2),
            s -> {
              double p = s.errs("success-failure") ? 1 - given : given;
              addMasses(
                  s,
                  n,
                  i -> (n - i + 1.0) / i * s.once("odds", () -> s.aside(p / (1 - p))),
                  i -> choices(n, i) * Math.pow(p, i) * Math.pow(1 - p, n - i));
            })
        .with("n", n)
        .with("p", given);
  }

  /** Each mass comes from its own formula, or from the one before by a factor. */
  private static void addMasses(
      Sheet s, int most, IntToDoubleFunction factor, IntToDoubleFunction formula) {
    double r = s.r();
    double mass = 0;
    double total = 0;
    for (int i = 0; i <= most; i++) {
      String round = "." + (i + 1);
      boolean direct = i == 0 || s.prefers("each mass by its formula");
      mass =
          s.real(
              "mass" + round, direct ? formula.applyAsDouble(i) : mass * factor.applyAsDouble(i));
      total = s.real("total" + round, s.errs("not-cumulative*") ? mass : total + mass);
      if (s.decide("reached" + round, r <= total)) {
        s.countAnswer("x", s.errs("counted-rounds") ? i + 1 : i);
        return;
      }
    }
    // One who never adds up may never reach R, and hands in what they have.
    Redraw.unless(s.errs("not-cumulative*"));
  }

  static double factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }

  static double choices(int n, int k) {
    return factorial(n) / factorial(k) / factorial(n - k);
  }

  private static Problem binomial(Draw d) {
    int n = d.between(3, 10);
    double p = d.of(0.1, 0.2, 0.25, 0.3, 0.35, 0.5, 0.6, 0.8);
    return Problem.of(
            d.between(1, 2),
            s -> {
              int successes = 0;
              for (int i = 1; i <= n; i++) {
                successes +=
                    s.decide("success." + i, s.r() <= p != s.errs("success-failure")) ? 1 : 0;
              }
              s.countAnswer("x", successes);
            })
        .with("n", n)
        .with("p", p);
  }
}
