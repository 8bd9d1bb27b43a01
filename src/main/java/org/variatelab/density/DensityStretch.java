package org.variatelab.density;

import java.util.stream.DoubleStream;
import org.variatelab.formula.Piece;

/** A piece that was given as a density. Its areas are divided by that of all the pieces. */
record DensityStretch(Piece piece, Area area, double whole, double below, double above)
    implements Stretch {
  private static final int PANELS_BEYOND = 8;

  @Override
  public double cdf(double x) {
    double inside = Math.max(from(), Math.min(to(), x));
    double beyond = 0;
    for (int i = 0; i < PANELS_BEYOND && x != inside; i++) {
      beyond +=
          Solver.area(
              piece.formula()::at,
              inside + (x - inside) * i / PANELS_BEYOND,
              inside + (x - inside) * (i + 1) / PANELS_BEYOND);
    }
    return below + (area.upTo(inside) + beyond) / whole;
  }

  @Override
  public double density(double x) {
    return piece.formula().at(x) / whole;
  }

  @Override
  public double solve(double p) {
    return area.reach((p - below) * whole);
  }

  @Override
  public DoubleStream landmarks() {
    return DoubleStream.concat(DoubleStream.of(from()).filter(Double::isFinite), area.edges());
  }
}
