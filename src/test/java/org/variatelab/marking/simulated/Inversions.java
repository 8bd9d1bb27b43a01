package org.variatelab.marking.simulated;

import java.util.Map;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** Continuous inversions: one random number, and a formula or a function of the calculator. */
final class Inversions {
  static final Map<String, Function<Draw, Problem>> PROBLEMS =
      Map.of(
          "uniform", Inversions::uniform,
          "exponential", Inversions::exponential,
          "weibull", Inversions::weibull,
          "triangular", Inversions::triangular,
          "cauchy", Inversions::cauchy,
          "pareto", Inversions::pareto,
          "gamma-inverse", Inversions::gamma,
          "beta-inverse", Inversions::beta);

  private Inversions() {}

  /** R or 1 − R, whichever the formula takes. */
  static double position(Sheet s, String form) {
    double r = s.r();
    if (form.equals("r") != s.follows("ln-r")) {
      return r;
    }
    return s.exact("complement", 1 - r);
  }

  /** The box for ln R or ln(1 − R). The work goes on with its size, whatever sign was written. */
  static double minusLog(Sheet s, double position) {
    double log = s.ln(position);
    return s.errs("sign/log*") ? s.real("log", -log) : -s.real("log", log);
  }

  /** As {@link #position}, for a student who may copy R into the box for 1 − R. */
  static double complement(Sheet s, String form) {
    return form.equals("1-r") && s.errs("no-complement*")
        ? s.exact("complement", s.r())
        : position(s, form);
  }

  static double overRate(Sheet s, double value, double rate) {
    if (s.errs("rate-mean")) {
      return value * rate;
    }
    return s.prefers("times the mean")
        ? value * s.once("mean", () -> s.aside(1 / rate))
        : value / rate;
  }

  /** Adds the lower end or the location. With none to add, the value is not jotted down first. */
  static double shifted(Sheet s, double offset, double value) {
    return offset == 0 || s.errs("no-offset") ? value : offset + s.aside(value);
  }

  static Problem uniform(Draw d) {
    double a = d.of(0, 0.5, 1, 2, 2.5, 3, 5, 10, 12, 20, 100, -1, -5);
    double b = a + d.of(0.2, 0.5, 1.5, 2, 3, 4, 5, 6, 7.5, 8, 12, 15, 25, 60);
    return Problem.of(
            d.between(1, 2),
            s -> {
              double span = s.errs("upper-as-width") ? b : (b - a) / (s.errs("half-width") ? 2 : 1);
              double distance =
                  s.real("distance", s.once("width", () -> s.exact("width", span)) * s.r());
              s.answer("x", s.errs("no-offset") ? distance : a + distance);
            })
        .with("a", a)
        .with("b", b);
  }

  static Problem exponential(Draw d) {
    boolean byMean = d.oneIn(2);
    double given =
        byMean
            ? d.of(0.2, 0.5, 1.5, 2, 3, 4, 6, 7.5, 12, 15, 30, 45, 200)
            : d.of(0.05, 0.1, 0.25, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 12, 20);
    String form = d.form("1-r");
    return Problem.of(
            d.between(1, 2),
            s -> {
              boolean viaRate = byMean && s.prefers("over the rate");
              double rate =
                  viaRate ? s.setup("rate", s.errs("rate-mean") ? given : 1 / given) : given;
              double log = minusLog(s, complement(s, form));
              double x;
              if (byMean) {
                x = viaRate || s.errs("rate-mean") ? log / rate : log * given;
              } else {
                x = overRate(s, log, rate);
              }
              s.answer("x", s.errs("sign") ? -x : x);
            })
        .with(byMean ? "mean" : "rate", given)
        .with("form", form);
  }

  static Problem weibull(Draw d) {
    double scale = d.of(0.5, 1, 2, 3, 5, 8, 10, 25, 120, 1000);
    double shape = d.of(0.5, 0.7, 0.8, 1.2, 1.5, 2, 2.5, 3, 3.5, 4);
    double location = d.of(0, 0, 0, 0, 1, 2.5, 10);
    String form = d.form("1-r");
    return Problem.of(
            d.between(1, 2),
            s -> {
              boolean swapped = s.errs("shape-scale");
              double log = minusLog(s, complement(s, form));
              double root = root(s, log, swapped ? scale : shape, s.errs("sign") ? -1 : 1);
              s.answer("x", shifted(s, location, (swapped ? shape : scale) * root));
            })
        .with("scale", scale)
        .with("shape", shape)
        .with("location", location)
        .with("form", form);
  }

  private static double power(Sheet s, double shape) {
    return s.setup("power", s.errs("power-not-root") ? shape : 1 / shape);
  }

  private static double root(Sheet s, double base, double shape, int sign) {
    double power = power(s, shape);
    return s.real("root", sign * (s.errs("no-root") ? base : Math.pow(base, power)));
  }

  private static Problem pareto(Draw d) {
    double scale = d.of(0.5, 1, 2, 4, 5, 10, 20, 500);
    double shape = d.of(0.8, 1.2, 1.5, 2, 2.5, 3, 4);
    String form = d.form("1-r");
    return Problem.of(
            d.between(1, 2),
            s -> {
              double k = s.errs("shape-scale") ? shape : scale;
              double beta = s.errs("shape-scale") ? scale : shape;
              double base = position(s, form);
              if (s.prefers("negative power")) {
                s.answer("x", k * s.aside(Math.pow(base, -power(s, beta))));
              } else {
                double root = root(s, base, beta, 1);
                s.answer("x", s.errs("multiplied") ? k * root : k / root);
              }
            })
        .with("scale", scale)
        .with("shape", shape)
        .with("form", form);
  }

  static Problem triangular(Draw d) {
    double min = d.of(0, 0, 1, 2, 2.5, 4, 10, 30);
    double unit = d.of(0.5, 1, 1, 1, 5);
    int rise = d.between(0, 6);
    double mode = min + unit * rise;
    double max = mode + unit * d.between(rise == 0 ? 1 : 0, 9);
    return Problem.of(d.between(1, 2), s -> triangle(s, min, mode, max))
        .with("min", min)
        .with("mode", mode)
        .with("max", max);
  }

  private static void triangle(Sheet s, double min, double mode, double max) {
    double width = max - min;
    double area = (mode - min) / width;
    double split = s.setup("split", s.errs("mode-max-swapped*") ? 1 / area : area);
    double r = s.r();
    boolean left = s.decide("left", r <= split != s.errs("wrong-branch"));
    double u = left || s.errs("no-complement") ? r : 1 - r;
    double span = width * (left ? mode - min : max - mode);
    double root;
    if (s.prefers("two roots")) {
      root = s.aside(Math.sqrt(u)) * s.aside(Math.sqrt(span));
    } else if (s.prefers("unit triangle")) {
      root = width * s.aside(Math.sqrt(s.aside(u * (left ? split : 1 - split))));
    } else {
      double radicand = s.real("radicand", u * span);
      root = s.errs("no-root") ? radicand : Math.sqrt(radicand);
    }
    s.answer("x", fromEnd(s, left, left ? min : max, s.real("root", root)));
  }

  private static double fromEnd(Sheet s, boolean left, double end, double root) {
    if (left) {
      return s.errs("no-offset") ? root : end + root;
    }
    return s.errs("wrong-root") ? end + root : end - root;
  }

  /** The angle in radians, as a calculator in either mode takes it. */
  static double keyedIn(Sheet s, double angle) {
    return s.errs("degrees") ? Math.toRadians(angle) : angle;
  }

  private static Problem cauchy(Draw d) {
    double location = d.of(0, 0, 1, 2.5, 5, 10, -3);
    double scale = d.of(0.5, 1, 1, 1.5, 2, 3, 10);
    return Problem.of(
            d.between(1, 2),
            s -> {
              double turn = s.r() - (s.follows("uncentred-angle") ? 0 : 0.5);
              double angle =
                  s.prefers("angle in degrees")
                      ? Math.toRadians(s.aside(180 * turn))
                      : keyedIn(s, s.real("angle", s.pi() * turn));
              s.answer("x", shifted(s, location, scale * s.real("tangent", Math.tan(angle))));
            })
        .with("location", location)
        .with("scale", scale);
  }

  static double leftArea(Sheet s) {
    return s.errs("wrong-tail") ? 1 - s.r() : s.r();
  }

  private static Problem gamma(Draw d) {
    double shape = d.of(0.5, 1.5, 2, 2.5, 3, 4, 7);
    double scale = d.of(0.25, 0.5, 1.5, 2, 3, 4, 12);
    return Problem.of(
            d.between(1, 2),
            s -> {
              boolean swapped = s.errs("shape-scale");
              GammaDistribution law = GammaDistribution.of(swapped ? scale : shape, 1);
              double standard = s.real("standard", law.inverseCumulativeProbability(leftArea(s)));
              double theta = swapped ? shape : scale;
              s.answer("x", s.errs("rate-scale") ? standard / theta : standard * theta);
            })
        .with("shape", shape)
        .with("scale", scale);
  }

  private static Problem beta(Draw d) {
    double alpha = d.of(0.5, 1.5, 2, 3, 4, 6);
    double beta = d.of(0.8, 1.5, 2, 3, 5, 8);
    return Problem.of(
            2,
            s -> {
              BetaDistribution law =
                  s.errs("shapes-swapped")
                      ? BetaDistribution.of(beta, alpha)
                      : BetaDistribution.of(alpha, beta);
              s.answer("x", law.inverseCumulativeProbability(leftArea(s)));
            })
        .with("alpha", alpha)
        .with("beta", beta);
  }
}
