package org.variatelab.method.inversion;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.variatelab.density.Stretch;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;

/**
 * The formula that a student would derive for one piece, found from the piece's values. The variate
 * never comes from it: it only tells which intermediates they had to round.
 *
 * <p>The piece is level + factor × |x − origin|^power, or level + factor × e^(power × x) if it has
 * no origin. With a power of 0 it is level + factor × ln |x − origin|.
 *
 * @param ofHazard whether that describes −ln(1 − F), as in a Weibull law, and not F itself
 * @param side the sign of x − origin
 * @param reach the distance from the origin to the piece's far end, which people often factor out
 */
record ClosedForm(
    boolean ofHazard,
    double level,
    double factor,
    double power,
    double origin,
    double side,
    double reach) {
  private static final Step ORDER = Step.aside("order");
  private static final Step HAZARD = Step.aside("hazard");
  private static final Step DIVISOR = Step.aside("divisor").asDetour();
  private static final Step INNER = Step.aside("inner");
  private static final Step EXPONENT = Step.aside("exponent");
  private static final Step OUTER = Step.aside("outer");
  private static final Step MULTIPLIER = Step.aside("multiplier");
  private static final MathContext WITHOUT_NOISE = new MathContext(10);

  static Optional<ClosedForm> of(Stretch stretch) {
    DoubleUnaryOperator hazard = x -> stretch.density(x) / (1 - stretch.cdf(x));
    return fit(stretch, false, stretch::cdf, stretch::density)
        .or(() -> fit(stretch, true, x -> -Math.log1p(-stretch.cdf(x)), hazard));
  }

  /** In all three shapes, the slope divided by its own slope is a straight line in x. */
  private static Optional<ClosedForm> fit(
      Stretch stretch, boolean ofHazard, DoubleUnaryOperator total, DoubleUnaryOperator slope) {
    double low = stretch.solve(stretch.below() + 0.23 * stretch.share());
    double high = stretch.solve(stretch.below() + 0.71 * stretch.share());
    double step = 1e-4 * (high - low);
    DoubleUnaryOperator line =
        x ->
            2
                * step
                * slope.applyAsDouble(x)
                / (slope.applyAsDouble(x + step) - slope.applyAsDouble(x - step));
    double atLow = line.applyAsDouble(low);
    double rise = (line.applyAsDouble(high) - atLow) / (high - low);
    boolean flat = Math.abs(slope.applyAsDouble(high) / slope.applyAsDouble(low) - 1) < 1e-9;
    boolean exponential = !flat && Math.abs(rise) < 1e-4;
    double power = flat ? 1 : tidy(exponential ? 1 / atLow : 1 + 1 / rise);
    double origin = exponential ? Double.NaN : flat ? stretch.from() : tidy(low - atLow / rise);
    double side = Math.signum(low - origin);
    double reach = Math.abs((side * power > 0 ? stretch.to() : stretch.from()) - origin);
    ClosedForm unit = new ClosedForm(ofHazard, 0, 1, power, origin, side, reach);
    double factor =
        (total.applyAsDouble(high) - total.applyAsDouble(low)) / (unit.at(high) - unit.at(low));
    double level = total.applyAsDouble(low) - factor * unit.at(low);
    ClosedForm form = new ClosedForm(ofHazard, level, factor, power, origin, side, reach);
    double middle = (low + high) / 2;
    return Math.abs(form.at(middle) - total.applyAsDouble(middle)) < 1e-7
        ? Optional.of(form)
        : Optional.empty();
  }

  /** A measured constant is taken for the simple fraction that it is close to. */
  private static double tidy(double value) {
    double nearest = Math.rint(value * 8400) / 8400;
    return Math.abs(value - nearest) < 2e-5 ? nearest : value;
  }

  private double at(double x) {
    double distance = Math.abs(x - origin);
    double shape =
        Double.isNaN(origin)
            ? Math.exp(power * x)
            : power == 0 ? Math.log(distance) : Math.pow(distance, power);
    return level + factor * shape;
  }

  /** Solves for x. The constant may stand inside the root, outside it, or partly in each place. */
  double solve(Run run, double p, double near) {
    double excess = (ofHazard ? run.jot(HAZARD, -Math.log1p(-p)) : p) - level;
    if (Double.isNaN(origin)) {
      double log = run.jot(OUTER, Math.log(run.jot(INNER, clean(excess / factor))));
      return log * run.jot(MULTIPLIER, 1 / power);
    }
    if (power == 0) {
      double start = Math.log(reach);
      double inner = run.jot(INNER, clean(excess / factor - start));
      return origin + side * reach * run.jot(OUTER, Math.exp(inner));
    }
    double outside =
        switch (run.way(ORDER, 4)) {
          case 1 -> Math.pow(Math.abs(factor), -1 / power);
          case 2 -> reach;
          case 3 -> power == 2 ? 0.5 : Math.abs(origin);
          default -> 1;
        };
    double divisor = run.jot(DIVISOR, clean(Math.abs(factor) * Math.pow(outside, power)));
    double inner = run.jot(INNER, clean(Math.abs(excess) / divisor));
    double exponent = Math.abs(power) == 2 ? 1 / power : run.jot(EXPONENT, 1 / power);
    double root = run.jot(OUTER, Math.pow(inner, exponent));
    return origin + Math.signum(near - origin) * run.jot(MULTIPLIER, clean(outside)) * root;
  }

  /** What comes of leaving the root out, or NaN if there is none. */
  double withoutRoot(double p, double near, boolean constantInside) {
    double excess = Math.abs((ofHazard ? -Math.log1p(-p) : p) - level);
    double scale = Math.pow(Math.abs(factor), constantInside ? -1 : -1 / power);
    return power > 1 ? origin + Math.signum(near - origin) * scale * excess : Double.NaN;
  }

  private static double clean(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, WITHOUT_NOISE).doubleValue() : value;
  }
}
