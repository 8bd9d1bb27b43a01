package org.variatelab.marking.simulated;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** Acceptance-rejection of continuous candidates. */
final class Rejections {
  static final Map<String, Function<Draw, Problem>> PROBLEMS =
      Map.of(
          "uniform-rejection", Rejections::uniform,
          "beta-rejection", Rejections::beta,
          "normal-cauchy", Rejections::normalCauchy,
          "custom-rejection", d -> d.oneIn(3) ? underACurve(d) : underABox(d));

  /** One part of the work on a pair. The round, such as ".2", ends the ids of its boxes. */
  private interface Part {
    double of(double value, String round);
  }

  private Rejections() {}

  static boolean accept(Sheet s, String round, boolean passes) {
    return s.decide(
        "accept" + round, s.errs("kept-rejected") || passes != s.errs("reversed-test*"));
  }

  private static Problem uniform(Draw d) {
    double lower = d.of(0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.65);
    return Problem.of(
            d.between(2, 3),
            s -> {
              for (int i = 1; ; i++) {
                double r = s.r();
                if (accept(s, "." + i, r >= lower)) {
                  s.answer("x", s.errs("stretched") ? lower + s.aside((1 - lower) * r) : r);
                  return;
                }
                if (s.errs("moved-up")) {
                  s.answer("x", lower);
                  return;
                }
              }
            })
        .with("lower", lower);
  }

  /** Takes pairs until the second number times the envelope falls below the density. */
  private static void pairs(Sheet s, Part candidate, DoubleUnaryOperator density, Part envelope) {
    double y = 0;
    for (int i = 1; ; i++) {
      String round = "." + i;
      boolean again = i > 1 && s.errs("kept-rejected/retested");
      double first = again ? 0 : s.r();
      double second = s.r();
      boolean testFirst = s.follows("pair-order");
      double test = testFirst ? first : second;
      y = again ? y : candidate.of(testFirst ? second : first, round);
      double f = s.real("density" + round, density.applyAsDouble(y));
      double top = envelope.of(y, round);
      boolean passes =
          s.prefers("R against the ratio")
              ? test < s.aside(f / top)
              : s.real("height" + round, s.errs("no-bound*") ? test : test * top) < f;
      if (accept(s, round, passes)) {
        s.answer("x", s.errs("kept-test") ? test : y);
        return;
      }
    }
  }

  private static Problem beta(Draw d) {
    int alpha = d.between(2, 5);
    int beta = d.between(1, 5);
    double constant = (alpha + beta - 1) * Counts.choices(alpha + beta - 2, alpha - 1);
    DoubleBinaryOperator shape =
        (y, rest) -> constant * Math.pow(y, alpha - 1) * Math.pow(rest, beta - 1);
    double mode = (alpha - 1.0) / (alpha + beta - 2);
    double given = d.oneIn(4) ? Math.floor(2 * shape.applyAsDouble(mode, 1 - mode) + 1) / 2 : 0;
    Problem problem =
        Problem.of(
                2,
                s -> {
                  double at = s.once("mode", () -> s.aside(mode));
                  double bound =
                      given > 0 ? given : s.setup("bound", shape.applyAsDouble(at, 1 - at));
                  DoubleUnaryOperator density =
                      y ->
                          s.prefers("each power written down")
                              ? constant * power(s, y, alpha - 1) * power(s, 1 - y, beta - 1)
                              : shape.applyAsDouble(y, 1 - y);
                  pairs(s, (r, round) -> r, density, (y, round) -> bound);
                })
            .with("alpha", alpha)
            .with("beta", beta);
    return given > 0 ? problem.with("bound", given) : problem;
  }

  private static double power(Sheet s, double given, int power) {
    return power < 2 ? Math.pow(given, power) : s.aside(Math.pow(given, power));
  }

  private static Problem normalCauchy(Draw d) {
    return Problem.of(
        d.between(2, 3),
        s -> {
          double bound = s.once("bound", () -> s.aside(Math.sqrt(2 * s.pi() / s.exp(1))));
          double root = s.once("root", () -> s.aside(Math.sqrt(2 * s.pi())));
          pairs(
              s,
              (r, round) -> {
                // Further out, the density is too small to write as a decimal.
                Redraw.unless(Math.abs(r - 0.5) < 0.45);
                double angle = Inversions.keyedIn(s, s.aside(s.pi() * (r - 0.5)));
                return s.real("candidate" + round, Math.tan(angle));
              },
              y -> s.aside(s.exp(-s.aside(y * y / 2))) / root,
              (y, round) ->
                  s.errs("no-proposal*")
                      ? bound
                      : s.real("envelope" + round, bound / (s.pi() * s.aside(1 + y * y))));
        });
  }

  private static double bound(Sheet s, double place, double peak) {
    return s.setup("bound", s.errs("place-as-bound*") ? place : peak);
  }

  /** An arch or a rising parabola on a range. */
  private static Problem underABox(Draw d) {
    double from = d.of(0, 0, 1, 2);
    double width = d.of(1, 2, 3, 4, 5);
    double to = from + width;
    double cube = Math.pow(width, 3);
    boolean arch = d.oneIn(2);
    DoubleUnaryOperator f =
        y -> arch ? 6 * (y - from) * (to - y) / cube : 3 * (y - from) * (y - from) / cube;
    double place = arch ? from + width / 2 : to;
    double given = d.oneIn(4) ? Math.floor(4 * f.applyAsDouble(place) + 1) / 4 : 0;
    Problem problem =
        Problem.of(
                2,
                s -> {
                  double bound = given > 0 ? given : bound(s, place, f.applyAsDouble(place));
                  pairs(
                      s,
                      (r, round) ->
                          s.real(
                              "candidate" + round, s.errs("not-stretched") ? r : from + width * r),
                      f,
                      (y, round) -> bound);
                })
            .with(
                "pdf",
                arch
                    ? Problem.formula("6(x - %s)(%s - x)/%s", from, to, cube)
                    : Problem.formula("3((x - %s)^2)/%s", from, cube))
            .with("from", from)
            .with("to", to);
    return given > 0 ? problem.with("bound", given) : problem;
  }

  /** A gamma density of shape 2 under the exponential with the same mean, where M = 4/e. */
  private static Problem underACurve(Draw d) {
    double rate = d.of(0.5, 1, 2, 3);
    double half = rate / 2;
    return Problem.of(
            2,
            s -> {
              double bound = bound(s, 1 / half, 4 / s.exp(1));
              pairs(
                  s,
                  (r, round) -> s.real("candidate" + round, -s.aside(Math.log(1 - r)) / half),
                  y -> rate * rate * y * s.aside(s.exp(-rate * y)),
                  (y, round) -> {
                    double g = s.real("proposal" + round, half * s.aside(s.exp(-half * y)));
                    return s.errs("no-proposal*") ? bound : s.aside(bound * g);
                  });
            })
        .with("pdf", Problem.formula("%sx*e^(-%sx)", rate * rate, rate))
        .with("from", 0)
        .with("to", "inf")
        .with("proposal", Problem.formula("exponential rate=%s", half));
  }
}
