package org.variatelab.lab;

import org.jspecify.annotations.Nullable;
import org.variatelab.marking.Mark;

/**
 * The box for one step of a row's working, or for its final answer.
 *
 * @param symbol TeX, or empty where the label says it all
 * @param first whether this is the first step at which the row goes wrong
 */
record StepField(
    String key,
    String label,
    String symbol,
    boolean decision,
    String value,
    @Nullable Mark mark,
    boolean first) {
  /** The key as part of an element id. */
  public String id() {
    return key.replace('.', '-');
  }
}
