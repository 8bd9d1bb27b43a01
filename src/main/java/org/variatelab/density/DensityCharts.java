package org.variatelab.density;

import java.util.List;
import java.util.stream.IntStream;
import org.variatelab.engine.Curves;
import org.variatelab.engine.Law;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;

/** Draws a typed distribution. */
public final class DensityCharts {
  private DensityCharts() {}

  public static Axis across(Density density) {
    return Curves.axis("x", density, 0.005, density.quantile(0.5));
  }

  /** A height that shows all of the density but the tip of a pole. */
  public static double top(Law.Continuous law) {
    return 1.15
        * IntStream.rangeClosed(3, 47)
            .mapToDouble(i -> law.density(law.quantile(i / 50.0)))
            .filter(Double::isFinite)
            .max()
            .orElse(1);
  }

  /** The curve, cut off well above the chart so that a pole still leaves through its top. */
  public static List<Point> curve(Law.Continuous law, Axis across, double top) {
    return Curves.density(law, across).stream()
        .map(point -> new Point(point.x(), Math.min(point.y(), 5 * top)))
        .toList();
  }

  public static Figure density(Density density) {
    Axis across = across(density);
    double usual = top(density);
    double highest =
        Curves.density(density, across).stream().mapToDouble(Point::y).max().orElse(usual);
    double top = Math.max(1e-300, highest < 3 * usual ? 1.1 * highest : usual);
    String range =
        "from %s to %s"
            .formatted(Wording.place(density.quantile(0)), Wording.place(density.quantile(1)));
    return new Figure(
        across,
        Axis.linear("f(x)", 0, top),
        List.of(Series.of(Shape.LINE, Tone.THEORY, "", curve(density, across, top))),
        density.typed().cumulative()
            ? "The density, which is the slope of your CDF, runs " + range + "."
            : "The density runs " + range + ". It is never negative, and its area is 1.");
  }
}
