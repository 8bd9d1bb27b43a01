package org.variatelab.exercise;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Draws again until a variant is fair. */
final class Redraw {
  private static final int MOST_TRIES = 400;

  private Redraw() {}

  /**
   * The first fair draw, or failing that the last, so that no student is left without one.
   *
   * @throws ExerciseFault if no draw is valid at all
   */
  static Task.Draw untilFair(Supplier<Task.Draw> attempt) {
    Task.@Nullable Draw last = null;
    for (int tries = 1; ; tries++) {
      try {
        last = attempt.get();
      } catch (ExerciseFault e) {
        if (last == null && tries == MOST_TRIES) {
          throw e;
        }
      }
      if (last != null && (last.flaw().isEmpty() || tries == MOST_TRIES)) {
        return last;
      }
    }
  }
}
