package org.variatelab.marking;

import org.variatelab.engine.Entry;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;

/** One readable box: where it stands, its text, and what that was read as. */
record Typed(Step step, Slot slot, String text, Answer answer) {

  /** What a replay has in this box, or NaN if it never gets there. */
  double valueIn(Pass pass) {
    Entry entry = pass.at(slot);
    return entry == null ? Double.NaN : entry.value();
  }

  /** Whether it can have many values, unlike a count, a lookup or a decision. */
  boolean isNumber() {
    return step.kind() == Step.Kind.REAL || step.kind() == Step.Kind.INTEGER;
  }
}
