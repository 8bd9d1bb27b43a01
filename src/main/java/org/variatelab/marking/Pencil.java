package org.variatelab.marking;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Known;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;

/**
 * A hand that shortens the intermediates before one step, each by the habit set for it. They are
 * numbered as they are first met, and a repeated step keeps one habit throughout.
 */
final class Pencil implements Hand {
  private static final int MOST_INTERMEDIATES = 10;
  private static final Habit FIVE_DIGITS = new Habit(5, true, Habit.Rule.HALF_UP);

  private final Slot target;
  private final int digitsKept;
  private final @Nullable Habit[] habits = new Habit[MOST_INTERMEDIATES];
  private final Step[] steps = new Step[MOST_INTERMEDIATES];
  private final double[] unrounded = new double[MOST_INTERMEDIATES];
  private int met;
  private boolean reachedTarget;

  Pencil(Slot target, int digitsKept) {
    this.digitsKept = digitsKept;
    this.target = target;
  }

  void set(int intermediate, @Nullable Habit habit) {
    habits[intermediate] = habit;
  }

  Step step(int intermediate) {
    return steps[intermediate];
  }

  /** Gets ready for another replay. */
  void restart() {
    met = 0;
    reachedTarget = false;
  }

  /** What each intermediate was in the last replay, before rounding. NaN for a repeated step. */
  double[] intermediates() {
    return Arrays.copyOf(unrounded, met);
  }

  @Override
  public double write(Step step, int occurrence, double value, Known known) {
    reachedTarget |=
        step.isTraced() && occurrence == target.occurrence() && step.id().equals(target.stepId());
    if (reachedTarget || !mayBeShortened(step, value)) {
      return value;
    }
    int index = 0;
    while (index < met && !steps[index].id().equals(step.id())) {
      index++;
    }
    if (index == MOST_INTERMEDIATES) {
      return value;
    }
    if (index == met) {
      steps[met] = step;
      unrounded[met++] = occurrence == 0 ? value : Double.NaN;
    }
    Habit habit = habits[index];
    return habit == null ? value : habit.apply(value, digitsKept);
  }

  /** A given number is copied as it stands, unless it runs on like 1/15. */
  private static boolean mayBeShortened(Step step, double value) {
    return switch (step.kind()) {
      case REAL, ASIDE -> true;
      case GIVEN -> Math.abs(FIVE_DIGITS.apply(value, 0) - value) > 1e-12 * Math.abs(value);
      case RANDOM, EXACT, INTEGER, GUESS, DECISION -> false;
    };
  }
}
