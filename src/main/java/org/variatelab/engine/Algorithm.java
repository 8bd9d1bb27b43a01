package org.variatelab.engine;

/** A stateless procedure, written as the textbook gives it. */
@FunctionalInterface
public interface Algorithm {
  /** Goes through the procedure once, drawing what it needs and giving its output to the run. */
  void generate(Run run);
}
