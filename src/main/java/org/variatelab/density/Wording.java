package org.variatelab.density;

import java.math.BigDecimal;
import java.math.MathContext;
import org.variatelab.engine.Digits;

/** How places and constants stand in a message about a typed function. */
public final class Wording {
  private static final int LARGEST_DENOMINATOR = 1_000;

  private Wording() {}

  public static String place(double x) {
    if (Double.isInfinite(x)) {
      return x < 0 ? "−∞" : "∞";
    }
    return Digits.full(
        Math.abs(x) < 1e-12 ? 0 : new BigDecimal(x, new MathContext(6)).doubleValue());
  }

  /** A decimal, with the fraction that it is if that is shorter. */
  static String constant(double value) {
    for (int below = 2;
        below <= LARGEST_DENOMINATOR && Math.abs(value - Math.rint(value)) > 1e-9;
        below++) {
      double above = Math.rint(value * below);
      if (above > 0 && above < 1e4 && Math.abs(value * below - above) < 1e-9) {
        return "%d/%d (%s)".formatted((long) above, below, Digits.plain(value, 6));
      }
    }
    return Digits.plain(value, 7);
  }
}
