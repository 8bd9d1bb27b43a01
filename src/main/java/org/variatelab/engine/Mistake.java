package org.variatelab.engine;

/**
 * A known wrong rule: an algorithm, and a hand that may go wrong at one of its steps.
 *
 * @param explanation worded as the guess it is, and never giving the right value away
 * @param onlyAt the one step at which it may be named, or empty for any. A rule whose final answer
 *     looks like any other slip is named only where the working shows it.
 */
public record Mistake(
    Cause cause, String explanation, Algorithm algorithm, Hand hand, String onlyAt) {
  /** What a wrong rule gives in place of a step's right value. */
  @FunctionalInterface
  public interface Rule {
    double apply(double right, Known known);
  }

  /** A mistake at one step of the right algorithm. */
  public static Mistake at(
      Algorithm algorithm, Step step, Cause cause, String explanation, Rule rule) {
    return new Mistake(cause, explanation, algorithm, replacing(step, rule), "");
  }

  /** The same, named only when the student shows that step. */
  public static Mistake shownAt(
      Algorithm algorithm, Step step, Cause cause, String explanation, Rule rule) {
    return new Mistake(cause, explanation, algorithm, replacing(step, rule), step.id());
  }

  /** A mistake in setting the problem up, which amounts to another algorithm. */
  public static Mistake following(Algorithm wrong, Cause cause, String explanation) {
    return new Mistake(cause, explanation, wrong, Hand.EXACT, "");
  }

  public boolean explains(Slot slot) {
    return onlyAt.isEmpty() || onlyAt.equals(slot.stepId());
  }

  @SuppressWarnings("ReferenceEquality") // Branches share ids; a rule belongs to one branch's step.
  private static Hand replacing(Step target, Rule rule) {
    return (step, occurrence, value, known) -> step == target ? rule.apply(value, known) : value;
  }
}
