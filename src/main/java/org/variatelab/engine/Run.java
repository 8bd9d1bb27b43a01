package org.variatelab.engine;

/**
 * All that an algorithm may do. It must always go on with what these methods hand back: that is how
 * one algorithm also serves to replay a student's rounding, slips and mistakes.
 */
public interface Run {
  /** The next random number. */
  double draw();

  /** Reports an intermediate value. */
  double value(Step step, double value);

  /** Reports which way a comparison went. */
  boolean decide(Step step, boolean outcome);

  /** Reports a finished value. */
  void output(Step step, double value);

  /** Reports a parameter or a table entry that later formulas use. */
  default double given(Step step, double value) {
    return value(step, value);
  }

  /**
   * Reports a number that a formula only displays. Nothing comes back, so nothing can change it.
   */
  default void note(Step step, double value) {}

  /** Reports a row of a table, counted from 1. What comes back is always a row of that table. */
  default int row(Step step, int row, int rows) {
    double chosen = value(step, row);
    if (chosen < 1 || chosen > rows || chosen != Math.rint(chosen)) {
      throw Halt.UNDEFINED;
    }
    return (int) chosen;
  }
}
