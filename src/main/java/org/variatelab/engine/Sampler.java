package org.variatelab.engine;

import java.util.function.DoubleSupplier;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.Words;

/** The fast run: it hands every value back unchanged and keeps only the outputs. */
public final class Sampler implements Run {
  private final DoubleSupplier source;
  private final double[] values;
  private int filled;
  private long drawn;

  private Sampler(DoubleSupplier source, int size) {
    this.source = source;
    this.values = new double[size];
  }

  /** Draws variates from any algorithm and any source of random numbers, with no limit on work. */
  public static Sampler draw(Algorithm algorithm, DoubleSupplier source, int size) {
    Sampler sampler = new Sampler(source, size);
    while (sampler.filled < size) {
      algorithm.generate(sampler);
    }
    return sampler;
  }

  /**
   * Draws variates for a user.
   *
   * @throws InputException if the work would pass the limits
   */
  public static Sampler seeded(Model model, long seed, int size) {
    long most = (long) Math.min(Limits.SAMPLE_SIZE, Limits.SAMPLE_DRAWS / model.roundsPerValue());
    if (size > most) {
      throw new InputException(
          "n",
          "That would take more than %s random numbers or rounds of working. With these parameters, ask for at most %s."
              .formatted(Words.grouped(Limits.SAMPLE_DRAWS), Words.count(most, "variate")));
    }
    return draw(model, new SeededStream(seed), size);
  }

  /** A run for arithmetic on the side, which has no random numbers and keeps nothing. */
  public static Run unrecorded() {
    return new Sampler(() -> Double.NaN, 0);
  }

  /** The variates in the order drawn. The array is the caller's to keep. */
  public double[] values() {
    return values;
  }

  public long numbersUsed() {
    return drawn;
  }

  @Override
  public double draw() {
    drawn++;
    return source.getAsDouble();
  }

  @Override
  public double value(Step step, double value) {
    return value;
  }

  @Override
  public boolean decide(Step step, boolean outcome) {
    return outcome;
  }

  @Override
  public void output(Step step, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(
          "params", "These parameters give variates too large to compute with. Check them.");
    }
    if (filled < values.length) {
      values[filled++] = value + 0.0;
    }
  }
}
