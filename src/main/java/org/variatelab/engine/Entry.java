package org.variatelab.engine;

/** One value that an algorithm reported, as the run handed it back. */
public record Entry(Step step, int occurrence, double value, boolean output) {
  public Slot slot() {
    return new Slot(step.id(), occurrence);
  }

  public boolean fills(Slot slot) {
    return occurrence == slot.occurrence() && step.isWorked() && step.id().equals(slot.stepId());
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
    if (step.kind() == Step.Kind.DECISION) {
      return value == 0 ? "no" : "yes";
    }
    return step.kind() == Step.Kind.EXACT ? Digits.full(value) : Digits.plain(value);
  }
}
