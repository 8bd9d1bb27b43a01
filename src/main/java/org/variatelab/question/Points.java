package org.variatelab.question;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes points and shares the same way on every page. */
public final class Points {
  private Points() {}

  /** To two decimals at most. */
  public static String text(double points) {
    return BigDecimal.valueOf(points + Math.copySign(1e-9, points))
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** "2.5 / 4". */
  public static String outOf(double points, double most) {
    return text(points) + " / " + text(most);
  }

  /** A whole percentage, which is 100% only when nothing is missing. */
  public static String percent(double share) {
    long rounded = Math.round(100 * share);
    return (rounded == 100 && share < 1 - 1e-9 ? 99 : rounded) + "%";
  }
}
