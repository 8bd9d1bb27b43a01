package org.variatelab.engine;

/**
 * What an algorithm uses up, which sets the limits on samples and replays. The defaults suit one
 * that takes one random number a value and does plain arithmetic.
 */
public interface Costed {
  /** How many random numbers a value takes on average. */
  default double numbersPerValue() {
    return 1;
  }

  /** The same for a row, which may give more than one value. */
  default double numbersPerRow() {
    return numbersPerValue();
  }

  default boolean takesOneNumber() {
    return numbersPerRow() == 1;
  }

  /** How often a value goes round the method's loop, on average. */
  default double roundsPerValue() {
    return numbersPerValue();
  }

  /** What a value costs to sample, in rounds of plain arithmetic. */
  default double costOfAValue() {
    return roundsPerValue();
  }

  /** What a step of a replay costs, beside one of plain arithmetic. */
  default int costOfAStep() {
    return 1;
  }
}
