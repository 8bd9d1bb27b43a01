package org.variatelab.marking.simulated;

/** Abandons a case, so that another is drawn. */
final class Redraw extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Trials.Reason reason;

  Redraw(Trials.Reason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  static Redraw stuck() {
    return new Redraw(Trials.Reason.NO_CASE);
  }

  /** Work cannot go on from, say, row 0 of a table. */
  static void unless(boolean workable) {
    if (!workable) {
      throw stuck();
    }
  }
}
