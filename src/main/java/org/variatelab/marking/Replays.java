package org.variatelab.marking;

import org.variatelab.engine.Hand;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Trace;
import org.variatelab.input.Effort;
import org.variatelab.input.InputException;

/** Runs the replays for one sheet, and refuses to go on when they add up to too much work. */
final class Replays {
  private static final long QUICK_STEPS = 500_000;
  private static final long MOST_STEPS = 200_000_000;

  private final Trace trace;
  private long steps;
  private long count;

  Replays(Trace trace) {
    this.trace = trace;
  }

  long count() {
    return count;
  }

  Pass run(Route route, Hand last) {
    count++;
    Pass pass =
        trace.replay(route.algorithm(), route.start(), route.past(), route.hand().then(last));
    steps += (long) pass.entries().size() * trace.model().costOfAStep();
    if (steps > QUICK_STEPS) {
      Effort.willBeLong();
    }
    if (steps > MOST_STEPS) {
      throw new InputException(
          "answers",
          "There is too much wrong working here to diagnose at once. Check fewer rows at a time.");
    }
    return pass;
  }
}
