package org.variatelab.input;

import java.math.BigDecimal;

/**
 * A number with the digits that were typed: the scale of 0.1400 is four.
 *
 * @param terminates false for a fraction such as 1/3, whose value holds its first 50 digits
 */
public record TypedNumber(String text, BigDecimal value, boolean terminates) implements Reading {
  public double toDouble() {
    return value.doubleValue();
  }

  public boolean isWhole() {
    return value.signum() == 0 || value.stripTrailingZeros().scale() <= 0;
  }

  /** The number in a spelling that reads the same in every language. */
  public String canonical() {
    return terminates ? value.toString() : Double.toString(toDouble());
  }
}
