package org.variatelab.engine;

/**
 * A model whose values are times. Its law says when they fall, and this says how many there are.
 */
public interface ArrivalProcess extends Model {
  /** The mean number of arrivals before the horizon. */
  double expectedArrivals();
}
