package org.variatelab.method.rejection;

import java.util.List;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Step;
import org.variatelab.method.common.Causes;

/** A model that tries candidates until one is accepted. */
interface Rejection extends Model {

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
            Causes.KEPT_REJECTED,
            "This is what comes of keeping a candidate that fails the test. Throw it away, and try"
                + " again with the next numbers.",
            (right, known) -> 1),
        Mistake.shownAt(
            this,
            decision,
            Causes.REVERSED_TEST,
            "This candidate passes the test. Check which way the inequality runs.",
            (right, known) -> 0));
  }
}
