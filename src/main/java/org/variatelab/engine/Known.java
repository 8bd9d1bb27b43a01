package org.variatelab.engine;

/** The values that a run has so far. */
@FunctionalInterface
public interface Known {
  /** The latest value of a step, or NaN if the run has not met it. */
  double of(Step step);
}
