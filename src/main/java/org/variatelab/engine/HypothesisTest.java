package org.variatelab.engine;

/** A model that takes all the numbers at once, and decides whether they could be random. */
public interface HypothesisTest extends Model {
  /** How a test came out. */
  record Conclusion(double critical, double probability, boolean rejected) {}

  Conclusion conclusion(Pass pass);

  @Override
  default boolean canGive(double x) {
    return true;
  }
}
