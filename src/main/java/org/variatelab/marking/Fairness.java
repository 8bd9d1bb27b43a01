package org.variatelab.marking;

import java.math.BigDecimal;
import java.math.MathContext;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Step;
import org.variatelab.engine.Trace;
import org.variatelab.input.TypedNumber;

/** Asks of a problem whether the marker could tell right from wrong in it. */
public final class Fairness {
  private Fairness() {}

  /** Whether some honest rounding sends one of the row's decisions the other way. */
  public static boolean roundingCanFlip(Trace trace, Pass pass) {
    return pass.worked().stream()
        .filter(entry -> entry.step().kind() == Step.Kind.DECISION)
        .anyMatch(
            decision ->
                search(trace, pass, decision, new Answer(1 - decision.value())).inOneStyle()
                    != null);
  }

  /** Whether a value, written to three digits or to five, would pass for the row's answer. */
  public static boolean passesFor(Trace trace, Pass pass, Entry output, double value) {
    if (output.step().kind() != Step.Kind.REAL) {
      return value == output.value()
          || search(trace, pass, output, new Answer(value)).honestly() != null;
    }
    for (int digits : new int[] {3, 5}) {
      BigDecimal written = new BigDecimal(value, new MathContext(digits));
      written = written.setScale(written.scale() + digits - written.precision());
      Answer answer = Answer.measured(new TypedNumber("", written, true), Standard.USUAL);
      if (answer.fits(output.value()) || search(trace, pass, output, answer).honestly() != null) {
        return true;
      }
    }
    return false;
  }

  private static PencilSearch search(Trace trace, Pass pass, Entry entry, Answer answer) {
    return new PencilSearch(
        new Replays(trace),
        new Route(trace.model(), pass.start(), pass.past(), Hand.EXACT),
        entry.slot(),
        answer);
  }
}
