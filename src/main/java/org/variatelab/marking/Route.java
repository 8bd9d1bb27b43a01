package org.variatelab.marking;

import org.variatelab.engine.Algorithm;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Past;

/** One way in which a student may have worked a row, rounding apart. */
record Route(Algorithm algorithm, int start, Past past, Hand hand) {

  Route by(Algorithm other) {
    return new Route(other, start, past, hand);
  }

  /** The student's own values come last, so a wrong rule cannot overrule what they wrote. */
  Route making(Mistake mistake) {
    return new Route(mistake.algorithm(), start, past, mistake.hand().then(hand));
  }

  Route going(Ways ways) {
    return new Route(algorithm, start, past, hand.then(ways));
  }
}
