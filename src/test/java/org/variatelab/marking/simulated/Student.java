package org.variatelab.marking.simulated;

import java.util.SplittableRandom;

/** A simulated student, who makes the same choices each time that they work the same problem. */
record Student(long seed, Habit habit, Freedom freedom) {
  static final Student TEXTBOOK = new Student(0, Habit.UNROUNDED, Freedom.NONE);

  /** How far from the textbook's working a student may go. Each includes those before it. */
  enum Freedom {
    NONE,
    /** Another order of the same arithmetic. */
    ORDERS,
    /** A short π or e, or a printed table. */
    SHORTCUTS,
    /** A taught approximation. */
    APPROXIMATIONS
  }

  /** The same order of work, with nothing shortened. */
  Student unrounded() {
    return new Student(seed, Habit.UNROUNDED, Freedom.ORDERS);
  }

  /** A uniform number that is fixed for this student and this question. */
  double leaning(String question) {
    return new SplittableRandom(seed + question.hashCode()).nextDouble();
  }
}
