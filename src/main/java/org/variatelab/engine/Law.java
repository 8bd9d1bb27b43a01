package org.variatelab.engine;

import java.util.List;

/** A probability distribution, against which samples are drawn and tested. */
public sealed interface Law {
  /** P(X ≤ x). */
  double cdf(double x);

  /** The least x whose CDF reaches p. */
  double quantile(double p);

  double mean();

  double variance();

  /** Whether a moment that is not finite is truly so, and not just too large for a double. */
  default boolean isHeavyTailed() {
    return false;
  }

  /** A distribution that is drawn with a density. */
  non-sealed interface Continuous extends Law {
    double density(double x);

    /** Where the CDF or the density bends or jumps, so that a chart can be exact there. */
    default List<Double> corners() {
      return List.of();
    }

    /** False where the density has spikes or too many pieces to draw. */
    default boolean hasDrawableDensity() {
      return true;
    }
  }

  /** A distribution on separate values. */
  non-sealed interface Discrete extends Law {
    /** The values in order, leaving out only tails too thin to see. */
    List<Double> support();

    /** How many whole numbers each value of the support stands for: itself and those just below. */
    default int pooled() {
      return 1;
    }

    /** The greatest x below the values that this one stands for. */
    default double before(double x) {
      return Math.nextDown(x - (pooled() - 1));
    }

    default double mass(double x) {
      return cdf(x) - cdf(before(x));
    }
  }
}
