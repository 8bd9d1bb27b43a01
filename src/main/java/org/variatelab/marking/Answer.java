package org.variatelab.marking;

import java.math.BigDecimal;
import org.variatelab.input.TypedNumber;

/** A typed value, with what its digits claim about the number behind it. */
final class Answer {
  /** Differences this small, relative to the value, are the computer's and not the student's. */
  private static final double NOISE = 1e-12;

  private final double value;
  private final int significant;
  private final int decimals;
  private final int trailingZeros;
  private final boolean exactOnly;
  private final Standard standard;

  /** A count, a lookup or a decision, which must be exact. */
  Answer(double value) {
    this(value, Integer.MAX_VALUE, 0, 0, true, Standard.USUAL);
  }

  private Answer(
      double value,
      int significant,
      int decimals,
      int trailingZeros,
      boolean exactOnly,
      Standard standard) {
    this.standard = standard;
    this.value = value;
    this.significant = significant;
    this.decimals = decimals;
    this.trailingZeros = trailingZeros;
    this.exactOnly = exactOnly;
  }

  static Answer measured(TypedNumber typed, Standard standard) {
    if (!typed.terminates()) {
      return new Answer(typed.toDouble());
    }
    BigDecimal digits = typed.value();
    int significant = digits.signum() == 0 ? 0 : digits.precision();
    int zeros = digits.scale() == 0 ? -digits.stripTrailingZeros().scale() : 0;
    return new Answer(typed.toDouble(), significant, digits.scale(), zeros, false, standard);
  }

  double value() {
    return value;
  }

  /** Usually three significant digits, or two with at least two decimals. */
  boolean hasEnoughDigits() {
    return significant >= standard.digitsToAsk()
        || (standard.digits() == 0 && significant == 2 && decimals >= 2);
  }

  /** The significant digits that even a small intermediate keeps. */
  int digitsKept() {
    return Math.max(2, standard.digits());
  }

  /** One digit fits too many numbers to tell how it came about. */
  boolean isTelling() {
    return significant >= 2;
  }

  /** Like 0.0431 or 1.0779, which someone who rounds coarsely would hardly write. */
  boolean isFine() {
    return decimals >= 4 && significant >= 3;
  }

  boolean isExactly(double target) {
    return Math.abs(target - value) <= NOISE * Math.abs(target);
  }

  /** Whether the target, rounded or cut to the digits typed, gives this answer. */
  boolean fits(double target) {
    return isExactly(target) || isShortFor(target, unit(standard.digitsToAsk()));
  }

  /** The same, forgiving 1200 for 1234. A bare 0 says nothing, and would fit all below 1. */
  boolean fitsLoosely(double target) {
    return (significant > 0 || decimals >= 2) && (fits(target) || isShortFor(target, unit(2)));
  }

  /** The most by which a target that fits can differ. */
  double play() {
    return unit(standard.digitsToAsk()) + NOISE * Math.abs(value);
  }

  /**
   * The place of the last digit. The zeros of 1230 may only hold places, down to so many digits.
   */
  private double unit(int fewestDigits) {
    int placeholders = Math.max(0, Math.min(trailingZeros, significant - fewestDigits));
    return exactOnly ? 0 : Habit.powerOfTen(placeholders - decimals);
  }

  private boolean isShortFor(double target, double unit) {
    double slack = NOISE * Math.abs(target);
    boolean rounded = Math.abs(target - value) <= unit / 2 + slack;
    double dropped = Math.abs(target) - Math.abs(value);
    // Cutting ends at the last digit typed, or 1000 would pass for 1009.
    boolean cut = target * value >= 0 && dropped >= 0 && dropped < unit(significant) - slack;
    return rounded || cut;
  }
}
