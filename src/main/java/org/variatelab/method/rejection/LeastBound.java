package org.variatelab.method.rejection;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.variatelab.density.Density;
import org.variatelab.density.Solver;
import org.variatelab.density.Wording;
import org.variatelab.figure.Point;

/**
 * The lowest M at which M·g covers a density, and how a lower one fails.
 *
 * @param peak where f/g is highest; infinitely high if no M covers the density
 */
record LeastBound(DoubleUnaryOperator ratio, List<Double> points, Point peak) {

  static LeastBound of(Density target, DoubleUnaryOperator g, List<Double> cornersOfG) {
    // Where both have underflowed, nothing can be said.
    DoubleUnaryOperator ratio =
        x -> target.density(x) < 1e-280 ? 0 : target.density(x) / g.applyAsDouble(x);
    double[] points =
        Stream.of(
                DoubleStream.of(target.landmarks()),
                IntStream.range(1, 200).mapToDouble(i -> target.quantile(i / 200.0)),
                cornersOfG.stream().mapToDouble(x -> x))
            .flatMapToDouble(stream -> stream)
            .sorted()
            .distinct()
            .toArray();
    Point peak = Solver.peak(ratio, points);
    double middle = target.quantile(0.5);
    double end = target.quantile(peak.x() > middle ? 1 : 0);
    boolean farOut = Math.min(target.cdf(peak.x()), 1 - target.cdf(peak.x())) < 1e-12;
    // A ratio that still climbs where the density has all but ended has no top.
    double nearer =
        Double.isFinite(end)
            ? end + Math.signum(middle - end) * 1e-7 * Math.abs(middle - end)
            : (middle + peak.x()) / 2;
    boolean climbing =
        farOut
            && target.corners().stream().noneMatch(x -> x == peak.x())
            && peak.y() > 1.01 * ratio.applyAsDouble(nearer);
    double height =
        climbing || peak.y() > 1e100
            ? Double.POSITIVE_INFINITY
            : new BigDecimal(peak.y(), new MathContext(13)).doubleValue();
    return new LeastBound(
        ratio,
        DoubleStream.of(points).boxed().toList(),
        new Point(climbing && !Double.isFinite(end) ? end : peak.x(), height));
  }

  boolean isCoveredBy(double bound) {
    return bound >= peak.y() * (1 - 1e-9);
  }

  /** The stretch around the peak over which the envelope lies under the density. */
  String dip(double bound) {
    double top = Math.max(points.get(0), Math.min(points.get(points.size() - 1), peak.x()));
    double from =
        edge(
            bound,
            top,
            points.stream().filter(x -> x < top).sorted(Comparator.reverseOrder()).toList());
    double to = edge(bound, top, points.stream().filter(x -> x > top).toList());
    return "for x from "
        + Wording.place(Math.min(from, peak.x()))
        + " to "
        + Wording.place(Math.max(to, peak.x()));
  }

  private double edge(double bound, double top, List<Double> outwards) {
    double inside = top;
    for (double x : outwards) {
      if (ratio.applyAsDouble(x) <= bound) {
        return Solver.root(
            y -> Math.min(1e100, ratio.applyAsDouble(y)) - bound,
            Math.min(inside, x),
            Math.max(inside, x));
      }
      inside = x;
    }
    return inside;
  }
}
