package org.variatelab.engine;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The random numbers behind every seed. Shared links and API clients rely on a seed giving the same
 * numbers in every release, so neither the generator nor the mapping may change.
 */
public final class SeededStream implements DoubleSupplier {
  private final SplitMix64 bits;

  public SeededStream(long seed) {
    bits = new SplitMix64(seed);
  }

  /** The midpoint of one of 2^52 equal parts of (0, 1), so never 0 or 1. */
  @Override
  public double getAsDouble() {
    return ((bits.next() >>> 12) + 0.5) * 0x1p-52;
  }
}
