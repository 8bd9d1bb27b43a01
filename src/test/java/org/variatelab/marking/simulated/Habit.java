package org.variatelab.marking.simulated;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;

/**
 * How a student shortens numbers.
 *
 * @param share the chance that work goes on from a value as written, not from the calculator's
 */
record Habit(RoundingMode mode, int digits, boolean significant, double share) {
  /** Carries every digit, and writes four decimals or at least four significant digits. */
  static final Habit UNROUNDED = new Habit(RoundingMode.HALF_UP, 4, false, 0);

  static Habit draw(Random random) {
    int length = random.nextInt(11);
    return new Habit(
        random.nextBoolean() ? RoundingMode.HALF_UP : RoundingMode.DOWN,
        length < 7 ? length + 2 : length - 4,
        length >= 7,
        random.nextBoolean() ? 1 : 0.5);
  }

  /** The decimal that a calculator would show, free of binary noise. */
  static BigDecimal decimal(double value) {
    if (!Double.isFinite(value)) {
      throw Redraw.stuck();
    }
    if (value == Math.rint(value) || Math.abs(value) < 1e-13) {
      return BigDecimal.valueOf(Math.rint(value)).setScale(0, RoundingMode.HALF_UP);
    }
    BigDecimal shown = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
    return shown.setScale(Math.max(0, shown.scale()));
  }

  /** A short decimal without its binary noise. A long one keeps every digit. */
  static double clean(double value) {
    BigDecimal shown = decimal(value);
    return shown.precision() < 10 ? shown.doubleValue() : value;
  }

  /** Adds zeros up to three significant digits, or two with two decimals. */
  static BigDecimal padded(BigDecimal value) {
    int enough = Math.min(decimalsFor(value, 3), Math.max(2, decimalsFor(value, 2)));
    return value.setScale(Math.max(value.scale(), enough));
  }

  /** Keeps two significant digits at least, and every digit before the point. */
  BigDecimal write(double value) {
    BigDecimal full = decimal(value);
    int decimals =
        significant
            ? decimalsFor(full, digits)
            : Math.max(digits, decimalsFor(full, share == 0 ? 4 : 2));
    return padded(full.scale() <= decimals ? full : full.setScale(decimals, mode));
  }

  static int decimalsFor(BigDecimal value, int significantDigits) {
    return Math.max(0, significantDigits - value.precision() + value.scale());
  }

  @Override
  public String toString() {
    return share == 0
        ? "unrounded"
        : "%s %s to %d %s"
            .formatted(
                mode == RoundingMode.DOWN ? "cuts" : "rounds",
                share == 1 ? "all" : "some",
                digits,
                significant ? "digits" : "decimals");
  }
}
