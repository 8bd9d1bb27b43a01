package org.variatelab.method.process;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.variatelab.density.Density;
import org.variatelab.density.Solver;
import org.variatelab.density.Wording;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Law;
import org.variatelab.engine.Parameter;
import org.variatelab.figure.Point;
import org.variatelab.formula.Piecewise;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.Words;
import org.variatelab.method.common.Cumulative;
import org.variatelab.method.common.PiecewiseLinearLaw;

/**
 * An arrival rate that varies with time.
 *
 * @param top the highest rate, λ*
 * @param expected how many arrivals there are up to the horizon, on average
 * @param law the distribution of all the arrival times together
 * @param cost the operations that working out the rate takes
 */
record Rate(DoubleUnaryOperator at, double top, double expected, Law.Continuous law, int cost) {

  /** Each rate holds from its start, that moment included, up to the next. */
  static Rate ofSteps(
      Parameter.Numbers startsField,
      Parameter.Numbers ratesField,
      Arguments arguments,
      double horizon) {
    double[] starts = arguments.list(startsField).toDoubles();
    double[] rates =
        Cumulative.weights(ratesField, arguments).stream()
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    if (starts.length != rates.length) {
      throw new InputException(
          ratesField.name(),
          "Each start needs one rate, but the lists hold %s and %s."
              .formatted(Words.count(starts.length, "start"), Words.count(rates.length, "rate")));
    }
    if (starts[0] != 0
        || IntStream.range(1, starts.length).anyMatch(i -> starts[i] <= starts[i - 1])) {
      throw new InputException(
          startsField.name(),
          "The first start must be 0, and each must be later than the one before.");
    }
    double[] edges =
        DoubleStream.concat(
                DoubleStream.of(starts).filter(start -> start < horizon), DoubleStream.of(horizon))
            .toArray();
    List<BigDecimal> areas =
        IntStream.range(1, edges.length)
            .mapToObj(i -> BigDecimal.valueOf(rates[i - 1] * (edges[i] - edges[i - 1])))
            .toList();
    BigDecimal expected = Decimals.total(areas);
    requireArrivals(expected.doubleValue(), ratesField.name());
    DoubleUnaryOperator at =
        time -> {
          int found = Arrays.binarySearch(starts, time);
          return rates[found >= 0 ? found : Math.max(0, -found - 2)];
        };
    return new Rate(
        at,
        DoubleStream.of(rates).max().orElseThrow(),
        expected.doubleValue(),
        new PiecewiseLinearLaw(edges, Cumulative.of(areas, expected)),
        1);
  }

  static Rate ofFormula(Piecewise typed, String field) {
    Density shape = Density.ofRate(typed, field);
    requireArrivals(shape.area(), field);
    Point peak = Solver.peak(time -> shape.density(time) * shape.area(), shape.landmarks());
    if (!(peak.y() < Limits.PARAMETER_SIZE)) {
      throw new InputException(
          field,
          "The rate has no top near t = " + Wording.place(peak.x()) + ", and thinning needs one.");
    }
    DoubleUnaryOperator at =
        time ->
            typed
                .pieceAt(time)
                .map(piece -> piece.formula().at(time))
                .filter(rate -> rate > 0)
                .orElse(0.0);
    return new Rate(
        at,
        new BigDecimal(peak.y(), new MathContext(13)).doubleValue(),
        shape.area(),
        shape,
        shape.size());
  }

  private static void requireArrivals(double expected, String field) {
    if (!(expected > 0)) {
      throw new InputException(
          field, "The rate is 0 all the way to the horizon, so nothing would arrive.");
    }
  }
}
