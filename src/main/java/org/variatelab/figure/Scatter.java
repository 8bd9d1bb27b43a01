package org.variatelab.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;

/** Charts of many points. */
public final class Scatter {
  private Scatter() {}

  /** Each value against the next. */
  public static List<Point> pairs(double[] values) {
    return IntStream.range(1, values.length)
        .mapToObj(i -> new Point(values[i - 1], values[i]))
        .toList();
  }

  /** Dots with no more digits than a screen can show, which keeps the page small. */
  public static Series dots(Tone tone, String label, List<Point> points) {
    return Series.of(
        Shape.DOTS,
        tone,
        label,
        points.stream().map(p -> new Point(coarse(p.x()), coarse(p.y()))).toList());
  }

  private static double coarse(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, new MathContext(4)).doubleValue() : value;
  }
}
