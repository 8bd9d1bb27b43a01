package org.variatelab.density;

import java.util.Comparator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where a function takes a value, in a piece and for some way on either side of it. */
public final class Crossings {
  private static final int STEPS = 140;
  private static final int WIDTHS_BEYOND = 3;

  private final DoubleUnaryOperator f;
  private final double[] points;
  private double[] heights = {};

  public Crossings(Stretch stretch, DoubleUnaryOperator f) {
    this.f = f;
    double low =
        Double.isFinite(stretch.from())
            ? stretch.from()
            : stretch.solve(stretch.below() + stretch.share() / 100);
    double high =
        Double.isFinite(stretch.to())
            ? stretch.to()
            : stretch.solve(stretch.above() - stretch.share() / 100);
    points =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(
                i -> low + (high - low) * ((2.0 * WIDTHS_BEYOND + 1) * i / STEPS - WIDTHS_BEYOND))
            .toArray();
  }

  /** The allowed crossing that is nearest to a point, or NaN. */
  public synchronized double nearest(double wanted, double to, DoublePredicate allowed) {
    if (heights.length == 0) {
      heights = DoubleStream.of(points).map(f).toArray();
    }
    return IntStream.range(0, STEPS)
        .filter(
            i ->
                (heights[i] - wanted) * (heights[i + 1] - wanted) <= 0
                    && heights[i] != heights[i + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> Math.abs(points[i] + points[i + 1] - 2 * to)))
        .limit(3)
        .mapToDouble(i -> Solver.root(x -> f.applyAsDouble(x) - wanted, points[i], points[i + 1]))
        .filter(x -> allowed.test(x) && Math.abs(f.applyAsDouble(x) - wanted) < 1e-6)
        .findFirst()
        .orElse(Double.NaN);
  }
}
