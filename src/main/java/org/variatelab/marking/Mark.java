package org.variatelab.marking;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Digits;

/**
 * The verdict on one typed value.
 *
 * @param feedback what to tell the student; it never gives the true value away
 * @param exact the true value, present only beside an honestly rounded one
 * @param credit the share of the step's points that it earns
 */
public record Mark(
    String typed,
    Verdict verdict,
    @Nullable Cause cause,
    String feedback,
    OptionalDouble exact,
    double credit) {
  public static Mark of(String typed, Verdict verdict, @Nullable Cause cause, String feedback) {
    return new Mark(typed, verdict, cause, feedback, OptionalDouble.empty(), verdict.credit());
  }

  /** Whether something went wrong at this very step. */
  public boolean isFault() {
    return credit < 1 && verdict != Verdict.UNREADABLE;
  }

  Mark withoutCredit() {
    return new Mark(typed, verdict, cause, feedback, exact, 0);
  }

  /** The feedback, with the exact value where rounding has moved the answer off it. */
  public String message() {
    return exact.isEmpty()
        ? feedback
        : feedback + " Without rounding it is " + Digits.plain(exact.getAsDouble(), 6) + ".";
  }
}
