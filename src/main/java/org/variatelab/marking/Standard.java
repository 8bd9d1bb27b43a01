package org.variatelab.marking;

/**
 * What an exercise asks beyond the usual.
 *
 * @param digits the significant digits that every value must keep, or 0 for the usual rule
 * @param conventionStated whether only the problem's own convention earns credit
 */
public record Standard(int digits, boolean conventionStated) {
  public static final Standard USUAL = new Standard(0, false);

  /** How many significant digits to tell a student to give. */
  public int digitsToAsk() {
    return Math.max(3, digits);
  }
}
