package org.variatelab.marking.simulated;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** Typed densities, each inverted by the closed formula that a student would derive. */
final class OwnDensities {
  static final Map<String, Function<Draw, Problem>> PROBLEMS =
      Map.of("custom-inverse", OwnDensities::any);

  private static final List<Function<Draw, Problem>> SHAPES =
      List.of(
          OwnDensities::power,
          OwnDensities::ramp,
          OwnDensities::falling,
          OwnDensities::decay,
          OwnDensities::tent,
          OwnDensities::twoLevels);

  /**
   * One piece of a density.
   *
   * @param upTo the area up to its end
   * @param inverse solves F(x) = R in it
   * @param height solves f(x) = R in it
   */
  private record Piece(
      double upTo, ToDoubleBiFunction<Sheet, Double> inverse, DoubleUnaryOperator height) {}

  private OwnDensities() {}

  private static Problem any(Draw d) {
    return SHAPES.get(d.between(0, SHAPES.size() - 1)).apply(d);
  }

  private static Problem problem(Draw d, String text, DoubleUnaryOperator cdf, Piece... pieces) {
    return Problem.of(
            d.between(1, 2),
            s -> {
              double r = Inversions.position(s, "r");
              Piece piece = pieces[0];
              double u = r;
              if (pieces.length > 1) {
                int i = Tables.choose(s, "piece", r <= piece.upTo() ? 1 : 2, 2, "wrong-branch");
                double below = i == 1 ? 0 : piece.upTo();
                piece = pieces[i - 1];
                u =
                    below
                        + s.exact("area", i > 1 && s.errs("dropped-constant/area") ? r : r - below);
              }
              if (s.errs("cdf-at-r")) {
                s.answer("x", cdf.applyAsDouble(r));
              } else if (s.errs("pdf-not-cdf")) {
                s.answer("x", piece.height().applyAsDouble(r));
              } else {
                s.answer("x", piece.inverse().applyAsDouble(s, u));
              }
            })
        .with("pieces", text);
  }

  private static double sqrt(Sheet s, double value) {
    return s.errs("no-root") ? value : Math.sqrt(value) * (s.errs("wrong-root") ? -1 : 1);
  }

  /** c√u, with c outside the root or under it. */
  private static double scaledRoot(Sheet s, double square, double u) {
    return s.prefers("factor outside the root")
        ? s.aside(Math.sqrt(square)) * s.aside(sqrt(s, u))
        : sqrt(s, s.aside(square * u));
  }

  private static Problem power(Draw d) {
    int n = d.between(2, 4);
    double b = d.of(1, 2, 3, 4, 5, 10);
    double whole = Math.pow(b, n);
    ToDoubleBiFunction<Sheet, Double> inverse =
        (s, u) -> {
          if (n == 2) {
            return scaledRoot(s, whole, u);
          }
          double power = s.errs("no-root") ? 1 : s.aside(1.0 / n);
          return s.prefers("factor outside the root")
              ? b * s.aside(Math.pow(u, power))
              : Math.pow(s.aside(whole * u), power);
        };
    return problem(
        d,
        Problem.formula("%s(x^%s)/%s for 0 <= x <= %s", n, n - 1, whole, b),
        x -> Math.pow(x, n) / whole,
        new Piece(1, inverse, r -> Math.pow(r * whole / n, 1.0 / (n - 1))));
  }

  private static Problem ramp(Draw d) {
    double a = d.between(1, 4);
    double b = a + d.between(1, 5);
    double span = b * b - a * a;
    return problem(
        d,
        Problem.formula("2x/%s for %s <= x <= %s", span, a, b),
        x -> (x * x - a * a) / span,
        new Piece(
            1,
            (s, u) -> sqrt(s, s.aside(span * u) + (s.errs("dropped-constant") ? 0 : a * a)),
            r -> r * span / 2));
  }

  private static Problem falling(Draw d) {
    double b = d.of(1, 2, 3, 4, 6, 10);
    return problem(
        d,
        Problem.formula("2(%s - x)/%s for 0 <= x <= %s", b, b * b, b),
        x -> 1 - Math.pow(1 - x / b, 2),
        new Piece(1, (s, u) -> b - s.aside(scaledRoot(s, b * b, 1 - u)), r -> b - r * b * b / 2));
  }

  private static Problem decay(Draw d) {
    double rate = d.of(0.2, 0.5, 1.5, 2, 3, 8);
    return problem(
        d,
        Problem.formula("%s*e^(-%sx) for x >= 0", rate, rate),
        x -> 1 - Math.exp(-rate * x),
        new Piece(1, (s, u) -> -s.aside(Math.log(1 - u)) / rate, r -> -Math.log(r / rate) / rate));
  }

  private static Problem tent(Draw d) {
    double c = d.of(1, 1, 2, 3, 5);
    double c2 = c * c;
    return problem(
        d,
        Problem.formula(
            "x/%s for 0 <= x <= %s; (%s - x)/%s for %s < x <= %s", c2, c, 2 * c, c2, c, 2 * c),
        x -> x * x / (2 * c2),
        new Piece(0.5, (s, u) -> scaledRoot(s, 2 * c2, u), r -> r * c2),
        new Piece(
            1,
            (s, u) ->
                2 * c - s.aside(scaledRoot(s, 2 * c2, (s.errs("dropped-constant") ? 2 : 1) - u)),
            r -> 2 * c - r * c2));
  }

  /** A level density has no solution of f(x) = R, so that mistake leads nowhere. */
  private static Problem twoLevels(Draw d) {
    double p = d.of(0.2, 0.25, 0.3, 0.4, 0.6, 0.75);
    double cut = d.between(1, 4);
    double rest = d.between(1, 6);
    ToDoubleBiFunction<Sheet, Double> second =
        (s, u) -> {
          if (s.errs("dropped-constant")) {
            return u * rest / (1 - p);
          }
          return cut + s.aside(overHeight(s, u - p, (1 - p) / rest));
        };
    return problem(
        d,
        Problem.formula(
            "%s/%s for 0 <= x <= %s; %s/%s for %s < x <= %s",
            p, cut, cut, 1 - p, rest, cut, cut + rest),
        x -> x * p / cut,
        new Piece(p, (s, u) -> overHeight(s, u, p / cut), r -> Double.NaN),
        new Piece(1, second, r -> Double.NaN));
  }

  private static double overHeight(Sheet s, double area, double height) {
    return s.prefers("times the slope") ? area * s.aside(1 / height) : area / s.aside(height);
  }
}
