package org.variatelab.marking;

import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Model;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;
import org.variatelab.input.Words;

/**
 * What can still be said of a value that nothing explains. Only its nearness depends on the right
 * value, so that alone is kept out of the feedback.
 *
 * @param own the replay on the student's own values
 * @param shown the boxes of the row that are filled in so far
 */
record Leads(Model model, Typed typed, Pass truth, Pass own, Set<Slot> shown) {
  private static final double NEAR = 0.05;

  Mark mark() {
    Entry entry = own.at(typed.slot()) == null ? truth.at(typed.slot()) : own.at(typed.slot());
    if (entry == null) {
      return wrong("With these numbers the algorithm never comes to this step.", "");
    }
    double value = typed.answer().value();
    boolean measured = typed.step().isMeasured();
    String what =
        entry.output() && !model.canGive(value)
            ? "No random number could give this: it is not a possible value here."
            : measured
                ? "Neither rounding nor a known mistake explains this."
                : "No known mistake explains this.";
    boolean near = measured && Math.abs(value - entry.value()) <= NEAR * Math.abs(entry.value());
    return wrong(
        what + " " + whereToLook(),
        near ? "It is close, so look for a miscopied digit or a value rounded too hard." : "");
  }

  String whereToLook() {
    Entry hidden = firstHidden();
    return hidden != null
        ? "Write out the working from " + Words.quote(hidden.step().label()) + " on, to find where."
        : shown.isEmpty()
            ? "Work it out again from the numbers given."
            : "The slip is in this very step, so work it out again from the values before it.";
  }

  /** The first of the blank steps that lead straight to this one. */
  private @Nullable Entry firstHidden() {
    Entry first = null;
    for (Entry entry : (own.at(typed.slot()) == null ? truth : own).worked()) {
      if (entry.fills(typed.slot())) {
        break;
      }
      if (shown.contains(entry.slot())) {
        first = entry.output() ? first : null;
      } else if (first == null && entry.step().kind() != Step.Kind.DECISION) {
        first = entry;
      }
    }
    return first;
  }

  private Mark wrong(String feedback, String nearness) {
    return new Mark(
        typed.text(), Verdict.WRONG, null, feedback, OptionalDouble.empty(), 0, nearness);
  }
}
