package org.variatelab.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Point;

/** Turns a law into points for a chart. */
public final class Curves {
  private static final int SEGMENTS = 80;
  private static final int MOST_CORNERS = 400;

  /** Showing more of such a tail would squeeze the rest into a spike. */
  private static final double HEAVY_TAIL = 0.04;

  /** Stands for an infinite height, so that the curve leaves through the top of its chart. */
  private static final double POLE = 1e300;

  private Curves() {}

  /** An axis over all of the law but the given share of each endless tail, and over one more x. */
  public static Axis axis(String title, Law law, double tail, double including) {
    boolean counts =
        law instanceof Law.Discrete discrete
            && discrete.support().stream().allMatch(x -> x == Math.rint(x));
    double hidden = law.isHeavyTailed() ? Math.max(tail, HEAVY_TAIL) : tail;
    double low = Math.min(including, end(law, 0, hidden));
    double high = Math.max(including, end(law, 1, 1 - hidden));
    double margin = high > low ? (high - low) * 0.04 : Math.max(1, Math.abs(high) * 0.04);
    if (law instanceof Law.Discrete discrete) {
      margin = Math.max(margin, counts ? 0.7 : 0.7 * (high - low) / discrete.support().size());
    }
    return counts
        ? Axis.whole(title, low - margin, high + margin)
        : Axis.linear(title, low - margin, high + margin);
  }

  private static double end(Law law, int p, double nearly) {
    boolean endless =
        law instanceof Law.Discrete discrete
            && (discrete.support().size() > 20 || law.quantile(p) == Integer.MAX_VALUE);
    double end =
        endless || !Double.isFinite(law.quantile(p)) ? law.quantile(nearly) : law.quantile(p);
    return Math.max(-1e300, Math.min(1e300, end));
  }

  public static List<Point> cdf(Law law, Axis axis) {
    return through(law, axis, law::cdf);
  }

  public static List<Point> density(Law.Continuous law, Axis axis) {
    return through(law, axis, x -> Math.min(law.density(x), POLE));
  }

  private static List<Point> through(Law law, Axis axis, DoubleUnaryOperator height) {
    TreeSet<Double> positions = new TreeSet<>(List.of(axis.min(), axis.max()));
    List<Double> corners =
        law instanceof Law.Discrete discrete
            ? discrete.support()
            : ((Law.Continuous) law).corners();
    int stride = corners.size() / MOST_CORNERS + 1;
    for (int i = 0; i < corners.size(); i += stride) {
      double corner = corners.get(i);
      positions.addAll(List.of(Math.nextDown(corner), corner, Math.nextUp(corner)));
      if (height.applyAsDouble(corner) == POLE) {
        // The curve bends ever more sharply on its way up.
        for (int closer = 0; closer < 16; closer++) {
          double gap = (axis.max() - axis.min()) / SEGMENTS * Math.pow(0.7, closer);
          positions.addAll(List.of(corner - gap, corner + gap));
        }
      }
    }
    if (law instanceof Law.Continuous) {
      // Even steps catch the flat stretches, and quantiles the steep ones.
      for (int i = 1; i < SEGMENTS; i++) {
        positions.add(axis.min() + (axis.max() - axis.min()) * i / SEGMENTS);
        positions.add(law.quantile((double) i / SEGMENTS));
      }
    }
    List<Point> points = new ArrayList<>();
    for (double x : positions.subSet(axis.min(), true, axis.max(), true)) {
      points.add(new Point(x, height.applyAsDouble(x)));
    }
    return points;
  }
}
