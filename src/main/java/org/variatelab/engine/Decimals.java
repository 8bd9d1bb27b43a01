package org.variatelab.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * Arithmetic that agrees with the decimals as typed. A boundary is worked out in decimal and turned
 * into a double once, so it equals the double of a random number typed with the same digits.
 */
public final class Decimals {
  /** Far more digits than a double holds. */
  public static final MathContext EXACT = new MathContext(50);

  private static final int SAFE_DIGITS = 15;
  private static final int MOST_DIGITS = 17;

  private Decimals() {}

  /** The shortest decimal that reads as this double. Java 17's own conversion is not always it. */
  public static BigDecimal shortest(double value) {
    BigDecimal binary = new BigDecimal(value);
    for (int digits = SAFE_DIGITS; ; digits++) {
      BigDecimal decimal = binary.round(new MathContext(digits));
      if (digits == MOST_DIGITS || decimal.doubleValue() == value) {
        return decimal.stripTrailingZeros();
      }
    }
  }

  /** 1 − r, without the binary noise that would swamp it when r is close to 1. */
  public static double complement(double r) {
    return r < 0.9999 ? 1 - r : decimalComplement(r);
  }

  // The rare paths stand apart, so that the common ones are small enough to be inlined.
  private static double decimalComplement(double r) {
    return BigDecimal.ONE.subtract(shortest(r)).doubleValue();
  }

  /** a + b, with the noise dropped when they nearly cancel: 0.3 − 3 × 0.1 is 0. */
  public static double sum(double a, double b) {
    double sum = a + b;
    return Math.abs(sum) < 1e-4 * Math.abs(a) ? withoutNoise(sum, a) : sum;
  }

  private static double withoutNoise(double sum, double a) {
    int scale = SAFE_DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(a)));
    return new BigDecimal(sum).setScale(scale, RoundingMode.HALF_EVEN).doubleValue();
  }

  public static double difference(BigDecimal a, BigDecimal b) {
    return a.subtract(b, EXACT).doubleValue();
  }

  public static double quotient(BigDecimal a, BigDecimal b) {
    return a.divide(b, EXACT).doubleValue();
  }

  public static BigDecimal total(List<BigDecimal> terms) {
    return terms.stream().reduce(BigDecimal.ZERO, (sum, term) -> sum.add(term, EXACT));
  }
}
