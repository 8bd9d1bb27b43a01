package org.variatelab.engine;

import java.util.Map;

/** Decides what is written down at each step, and so what the algorithm goes on with. */
@FunctionalInterface
public interface Hand {
  /** Writes every value as computed. */
  Hand EXACT = (step, occurrence, value, known) -> value;

  double write(Step step, int occurrence, double value, Known known);

  /** Writes a student's own values where there are any, which carries their errors forward. */
  static Hand following(Map<Slot, Double> values) {
    if (values.isEmpty()) {
      return EXACT;
    }
    return (step, occurrence, value, known) ->
        step.isWorked() ? values.getOrDefault(new Slot(step.id(), occurrence), value) : value;
  }

  default Hand then(Hand next) {
    return (step, occurrence, value, known) ->
        next.write(step, occurrence, write(step, occurrence, value, known), known);
  }
}
