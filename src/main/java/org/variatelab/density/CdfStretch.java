package org.variatelab.density;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.variatelab.formula.Piece;

/** A piece that was given as a CDF, with its heights at many points to start a search from. */
final class CdfStretch implements Stretch {
  private final Piece piece;
  private final double[] points;
  private final double[] heights;
  private final double below;
  private final double above;

  CdfStretch(Piece piece, double[] points, double below, double above) {
    this.piece = piece;
    this.points = points;
    this.below = below;
    this.above = above;
    heights = DoubleStream.of(points).map(piece.formula()::at).toArray();
    Arrays.parallelPrefix(heights, Math::max);
  }

  @Override
  public Piece piece() {
    return piece;
  }

  @Override
  public double below() {
    return below;
  }

  @Override
  public double above() {
    return above;
  }

  @Override
  public double cdf(double x) {
    double height = piece.formula().at(x);
    return Double.isFinite(height) || !piece.holds(x)
        ? height
        : heights[Solver.firstReaching(points, x)];
  }

  /** The slope over a small share of the distance to the nearer end, which may be a pole. */
  @Override
  public double density(double x) {
    double room = Math.min(Math.min(x - from(), to() - x), Math.max(Math.abs(x), 1e-3));
    double step = Math.max(1e-4 * room, 1e-9 * Math.max(Math.abs(x), 1e-3));
    double low = Math.max(from(), x - step);
    double high = Math.min(to(), x + step);
    return Math.max(0, (cdf(high) - cdf(low)) / (high - low));
  }

  @Override
  public double solve(double p) {
    int i = Solver.firstReaching(heights, p);
    return i == 0 ? points[0] : Solver.root(x -> cdf(x) - p, points[i - 1], points[i]);
  }

  @Override
  public DoubleStream landmarks() {
    return DoubleStream.of(points);
  }
}
