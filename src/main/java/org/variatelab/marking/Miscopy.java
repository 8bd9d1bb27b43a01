package org.variatelab.marking;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Law;
import org.variatelab.engine.Model;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Reversal;
import org.variatelab.engine.Step;

/**
 * The mistakes that any method allows: the right value copied wrongly, or another in its place.
 *
 * @param sound the true replay, and then those that go on from the student's own values
 */
record Miscopy(Model model, Typed typed, List<Pass> sound) {
  private static final Cause SWAPPED = new Cause("swapped-digits", "Two digits swapped");
  private static final Cause POINT = new Cause("decimal-point", "Decimal point misplaced");

  /** A power of ten stands out, so the digits themselves may be this far off. */
  private static final double SAME_DIGITS = 0.01;

  private static final double FINE_ROUNDING = 3e-4;

  /** Whether the mistake took no working at all. */
  static boolean isFromThePage(Mark mark) {
    return Shortcuts.R_ITSELF.equals(mark.cause()) || Shortcuts.MEAN.equals(mark.cause());
  }

  /** Takes whether to allow for some rounding before the miscopying. */
  Optional<Finding> finding(boolean rounded) {
    return (rounded ? Optional.<Finding>empty() : inPlaceOfTheVariate())
        .or(
            () ->
                IntStream.range(0, typed.isNumber() ? sound.size() : 0)
                    .boxed()
                    .flatMap(index -> miscopied(index, rounded).stream())
                    .findFirst());
  }

  private Optional<Finding> miscopied(int index, boolean rounded) {
    Answer answer = typed.answer();
    double right = typed.valueIn(sound.get(index));
    boolean loose = rounded && typed.step().isMeasured() && answer.hasEnoughDigits();
    double play = loose ? SAME_DIGITS * Math.abs(right) : 0;
    boolean otherSize = !(Math.abs(Math.log10(answer.value() / right)) < 0.5);
    if (typed.step().isMeasured()
        && otherSize
        && answer
            .withPointMoved()
            .anyMatch(
                meant ->
                    Answer.figures(answer.value()) >= 2
                        ? meant.fitsWithin(right, answer.hasDigits(3) ? play : 0)
                        : meant.isExactly(right))) {
      return found(
          POINT,
          "These look like the right digits, with the point in the wrong place. Check the size of"
              + " each value as you copy it.",
          index);
    }
    double place =
        loose && answer.hasDigits(3)
            ? Math.max(answer.lastPlace(), FINE_ROUNDING * Math.abs(right))
            : 0;
    return answer.withNeighboursSwapped().anyMatch(meant -> meant.fitsWithin(right, place))
        ? found(
            SWAPPED,
            "It looks as if two neighbouring digits have changed places. Copy it again.",
            index)
        : Optional.empty();
  }

  Optional<Finding> inPlaceOfTheVariate() {
    Entry variate = sound.get(0).at(typed.slot());
    List<Double> numbers = sound.get(0).all(Step.DRAW).stream().map(Entry::value).toList();
    Answer answer = typed.answer();
    if (variate == null || !variate.output() || numbers.isEmpty() || model instanceof Reversal) {
      return Optional.empty();
    }
    if (!numbers.contains(variate.value())
        && numbers.stream().anyMatch(answer.isTelling() ? answer::fits : answer::isExactly)) {
      return found(Shortcuts.R_ITSELF, Shortcuts.WHY_R_ITSELF, 0);
    }
    return fromTheLaw(numbers);
  }

  private Optional<Finding> fromTheLaw(List<Double> numbers) {
    Answer answer = typed.answer();
    if (!answer.hasEnoughDigits() || !(model.law() instanceof Law.Continuous law)) {
      return Optional.empty();
    }
    double forwards = numbers.size() == 1 ? law.cdf(numbers.get(0)) : 0;
    if (forwards > 0 && forwards < 1 && answer.fits(forwards)) {
      return found(Shortcuts.FORWARDS, Shortcuts.WHY_FORWARDS, 0);
    }
    return !model.isSequence() && Double.isFinite(law.mean()) && answer.fits(law.mean())
        ? found(Shortcuts.MEAN, Shortcuts.WHY_MEAN, 0)
        : Optional.empty();
  }

  private Optional<Finding> found(Cause cause, String explanation, int index) {
    Mark mark = Mark.of(typed.text(), Verdict.MISTAKE, cause, explanation);
    return Optional.of(new Finding(mark, sound.get(index), null, index > 0));
  }
}
