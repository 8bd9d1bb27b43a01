package org.variatelab.engine;

/**
 * One row of a trace with its working partly uncovered.
 *
 * @param shown how many lines of working are uncovered
 * @param selected whether this is the row that the student is stepping through
 */
public record Frame(int row, Pass pass, int shown, boolean selected) {
  public Pass visible() {
    return pass.upTo(shown);
  }

  public int lines() {
    return pass.lines();
  }

  /** A row with all its working uncovered. */
  public static Frame whole(int row, Pass pass, boolean selected) {
    return new Frame(row, pass, pass.lines(), selected);
  }
}
