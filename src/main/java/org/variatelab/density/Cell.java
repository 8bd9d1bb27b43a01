package org.variatelab.density;

import java.util.function.DoubleUnaryOperator;

/** A short interval with a known area, inside which the area up to any point can be had. */
sealed interface Cell {
  double low();

  double high();

  double area();

  double upTo(DoubleUnaryOperator f, double x);

  double reach(DoubleUnaryOperator f, double wanted);

  /** One over which the function is smooth. */
  record Smooth(double low, double high, double area) implements Cell {
    @Override
    public double upTo(DoubleUnaryOperator f, double x) {
      return Solver.area(f, low, x);
    }

    @Override
    public double reach(DoubleUnaryOperator f, double wanted) {
      return Solver.root(x -> upTo(f, x) - wanted, low, high);
    }
  }

  /**
   * The last sliver before a pole, or the far tail. The area left between x and the end follows a
   * power of x's distance from the anchor.
   */
  record Rest(double inner, double end, double area, double anchor, double power) implements Cell {
    @Override
    public double low() {
      return Math.min(inner, end);
    }

    @Override
    public double high() {
      return Math.max(inner, end);
    }

    @Override
    public double upTo(DoubleUnaryOperator f, double x) {
      double left = area == 0 ? 0 : area * Math.pow((x - anchor) / (inner - anchor), power);
      return end < inner ? left : area - left;
    }

    @Override
    public double reach(DoubleUnaryOperator f, double wanted) {
      double share = Math.max(0, Math.min(1, (end < inner ? wanted : area - wanted) / area));
      return area == 0 ? inner : anchor + (inner - anchor) * Math.pow(share, 1 / power);
    }
  }
}
