package org.variatelab.derivation;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Compares functions by their values at the same points. */
final class Samples {
  static final double SAME = 1e-5;
  private static final int FEWEST_POINTS = 4;

  private Samples() {}

  static double[] map(double[] values, DoubleUnaryOperator f) {
    return DoubleStream.of(values)
        .map(each -> Double.isFinite(each) ? f.applyAsDouble(each) : Double.NaN)
        .toArray();
  }

  /** The last value less the first. */
  static double rise(double[] values) {
    return values.length == 0 ? 0 : values[values.length - 1] - values[0];
  }

  static boolean same(double[] own, double[] right) {
    if (own.length < FEWEST_POINTS) {
      return false;
    }
    double scale = Math.abs(rise(right)) + 1e-4 * Math.abs(right[0]);
    return IntStream.range(0, own.length)
        .allMatch(i -> Math.abs(own[i] - right[i]) <= SAME * scale);
  }

  static boolean isConstant(double[] values) {
    return DoubleStream.of(values)
        .allMatch(each -> Math.abs(each - values[0]) <= 1e-13 * Math.max(Math.abs(each), 1e-2));
  }

  /** A constant has no shape, so it is neither shifted nor scaled. */
  static boolean isShifted(double[] own, double[] right) {
    return !isConstant(own) && same(map(own, each -> each - own[0] + right[0]), right);
  }

  static boolean isScaled(double[] own, double[] right) {
    return !isConstant(own) && isShifted(map(own, each -> each * rise(right) / rise(own)), right);
  }
}
