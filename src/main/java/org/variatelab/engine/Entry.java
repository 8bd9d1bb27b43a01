package org.variatelab.engine;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One value that an algorithm reported, as the run handed it back.
 *
 * @param integer every digit of the value, where it was reported as an integer
 */
public record Entry(
    Step step, int occurrence, double value, boolean output, @Nullable BigInteger integer) {

  public Entry(Step step, int occurrence, double value, boolean output) {
    this(step, occurrence, value, output, null);
  }

  /** The value for a program, with no digit lost. */
  public Number number() {
    return integer == null ? (Number) value : integer;
  }

  public Slot slot() {
    return new Slot(step.id(), occurrence);
  }

  public boolean fills(Slot slot) {
    return occurrence == slot.occurrence() && step.isTraced() && step.id().equals(slot.stepId());
  }

  public boolean is(Step other) {
    return step.kind() == other.kind() && step.id().equals(other.id());
  }

  /** The step's label, with its number if it repeats. */
  public String label() {
    return occurrence == 0 ? step.label() : step.label() + " (" + occurrence + ")";
  }

  /** The value as a person would write it down. */
  public String text() {
    if (integer != null) {
      return integer.toString().replace('-', '−');
    }
    if (step.kind() == Step.Kind.GUESS) {
      return Digits.plain(value, 8);
    }
    if (step.kind() == Step.Kind.DECISION) {
      return value == 0 ? "no" : "yes";
    }
    return step.kind() == Step.Kind.EXACT ? Digits.full(value) : Digits.plain(value);
  }
}
