package org.variatelab.engine;

import java.util.function.DoubleSupplier;

/** A model that makes random numbers of its own, one a row. */
public interface Generator extends Model {

  /** Every number from the seed on, with no working kept. */
  DoubleSupplier stream();

  @Override
  int rowsWithoutNumbers();

  @Override
  default boolean isSequence() {
    return true;
  }

  @Override
  default double numbersPerValue() {
    return 0;
  }

  @Override
  default double roundsPerValue() {
    return 1;
  }

  @Override
  default boolean hasFixedRounds() {
    return true;
  }
}
