package org.variatelab.density;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.variatelab.figure.Point;

/** The library's quadrature, root finder and optimiser, each for one small interval. */
public final class Solver {
  private static final int MOST_EVALUATIONS = 2_000;
  private static final GaussIntegrator LEGENDRE =
      new GaussIntegratorFactory().legendreHighPrecision(10);

  private Solver() {}

  static double area(DoubleUnaryOperator f, double low, double high) {
    double half = (high - low) / 2;
    return half == 0 ? 0 : half * LEGENDRE.integrate(t -> f.applyAsDouble(low + half * (1 + t)));
  }

  /** Where f crosses 0, or the end at which it comes nearer if it does not. */
  public static double root(DoubleUnaryOperator f, double low, double high) {
    try {
      return new BrentSolver(1e-16, (high - low) * 1e-16, 0)
          .solve(MOST_EVALUATIONS, f::applyAsDouble, low, high);
    } catch (MathRuntimeException e) {
      return Math.abs(f.applyAsDouble(low)) <= Math.abs(f.applyAsDouble(high)) ? low : high;
    }
  }

  /** Where f is highest, given points in order that are close enough not to miss a peak. */
  public static Point peak(DoubleUnaryOperator f, double[] points) {
    DoubleUnaryOperator height = x -> Double.isNaN(f.applyAsDouble(x)) ? 0 : f.applyAsDouble(x);
    double[] heights = DoubleStream.of(points).map(height).toArray();
    int last = points.length - 1;
    return IntStream.rangeClosed(0, last)
        .filter(
            i ->
                heights[i] >= Math.max(heights[Math.max(0, i - 1)], heights[Math.min(last, i + 1)]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -heights[i]))
        .limit(20)
        .flatMap(
            i ->
                Stream.of(
                    new Point(points[i], heights[i]),
                    refined(
                        height,
                        points[Math.max(0, i - 1)],
                        points[Math.min(last, i + 1)],
                        points[i])))
        .max(Comparator.comparingDouble(Point::y))
        .orElseThrow();
  }

  private static Point refined(DoubleUnaryOperator height, double low, double high, double start) {
    try {
      var best =
          new BrentOptimizer(1e-14, (high - low) * 1e-12)
              .optimize(
                  new MaxEval(MOST_EVALUATIONS),
                  new UnivariateObjectiveFunction(height::applyAsDouble),
                  GoalType.MAXIMIZE,
                  new SearchInterval(low, high, start));
      return new Point(best.getPoint(), best.getValue());
    } catch (MathRuntimeException e) {
      return new Point(start, height.applyAsDouble(start));
    }
  }

  /** The first index whose value reaches the wanted one, or the last. The values never fall. */
  static int firstReaching(double[] values, double wanted) {
    int low = 0;
    int high = values.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] < wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
