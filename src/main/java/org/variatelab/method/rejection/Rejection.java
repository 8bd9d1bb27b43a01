package org.variatelab.method.rejection;

import java.util.List;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Step;

/** A model that tries candidates until one is accepted. */
interface Rejection extends Model {
  Cause REVERSED = new Cause("reversed-test", "The test the wrong way round");
  Cause KEPT = new Cause("kept-rejected", "A rejected candidate kept");

  static Step decision(String formula, String why) {
    return Step.decision("accept", "Accept?", formula, why).repeated();
  }

  @Override
  default boolean rowsDifferInLength() {
    return true;
  }

  /** A reversed test is named only where it is shown, since it too keeps a rejected candidate. */
  default List<Mistake> wrongDecisions(Step decision) {
    return List.of(
        Mistake.at(
            this,
            decision,
            KEPT,
            "This is what comes of keeping a candidate that fails the test. Throw it away, and try"
                + " again with the next numbers.",
            (right, known) -> 1),
        Mistake.shownAt(
            this,
            decision,
            REVERSED,
            "This candidate passes the test. Check which way the inequality runs.",
            (right, known) -> 0));
  }

  static String verdict(List<Entry> decisions, int round) {
    return round >= decisions.size()
        ? "…"
        : decisions.get(round).value() == 0 ? "reject" : "accept";
  }
}
