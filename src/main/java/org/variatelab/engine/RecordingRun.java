package org.variatelab.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Feeds an algorithm from a list of numbers, lets a hand write each value, and records it all. */
final class RecordingRun implements Run, Known {
  /** Stops a loop that a student's value has made endless. */
  private static final int MOST_ENTRIES = 100_000;

  private final double[] numbers;
  private final int start;
  private final Hand hand;
  private final List<Entry> entries = new ArrayList<>(16);
  private final Past past;
  private Pass.Ending ending = Pass.Ending.FINISHED;
  private int next;

  RecordingRun(double[] numbers, int start, Past past, Hand hand) {
    this.past = past;
    this.numbers = numbers;
    this.start = start;
    this.next = start;
    this.hand = hand;
  }

  Pass record(Algorithm algorithm) {
    try {
      algorithm.generate(this);
      return new Pass(entries, start, next, ending, past);
    } catch (Halt halt) {
      return new Pass(entries, start, next, halt.ending, past);
    }
  }

  @Override
  public double draw() {
    if (next >= numbers.length) {
      throw Halt.OUT_OF_NUMBERS;
    }
    entries.add(new Entry(Step.DRAW, 0, numbers[next], false));
    return numbers[next++];
  }

  @Override
  public double value(Step step, double value) {
    return write(step, value, false);
  }

  @Override
  public void note(Step step, double value) {
    entries.add(new Entry(step, occurrence(step), value + 0.0, false));
  }

  @Override
  public void note(Step step, BigInteger value) {
    entries.add(new Entry(step, 0, value.doubleValue(), false, value));
  }

  @Override
  public double jot(Step step, double value) {
    return hand.jot(step, value);
  }

  @Override
  public int way(Step fork, int ways) {
    return hand.way(fork, ways);
  }

  @Override
  public double[] drawAll() {
    int from = next;
    next = numbers.length;
    return Arrays.copyOfRange(numbers, from, next);
  }

  @Override
  public BigInteger integer(Step step, BigInteger value) {
    return writeInteger(step, value, false);
  }

  @Override
  public long integer(Step step, long value) {
    BigInteger written = integer(step, BigInteger.valueOf(value));
    if (written.bitLength() >= Long.SIZE) {
      throw Halt.UNDEFINED;
    }
    return written.longValue();
  }

  @Override
  public BigInteger outputInteger(Step step, BigInteger value) {
    return writeInteger(step, value, true);
  }

  @Override
  public Past past() {
    return past;
  }

  @Override
  public void stop() {
    ending = Pass.Ending.STOPPED;
  }

  @Override
  public boolean decide(Step step, boolean outcome) {
    return write(step, outcome ? 1 : 0, false) != 0;
  }

  @Override
  public double output(Step step, double value) {
    return write(step, value, true);
  }

  @Override
  public double of(Step step) {
    Entry latest = Pass.latest(entries, entries.size(), step.id());
    return latest == null ? Double.NaN : latest.value();
  }

  private int occurrence(Step step) {
    if (step.scope() != Step.Scope.REPEATED) {
      return 0;
    }
    Entry previous = Pass.latest(entries, entries.size(), step.id());
    return previous == null ? 1 : previous.occurrence() + 1;
  }

  private BigInteger writeInteger(Step step, BigInteger computed, boolean output) {
    int occurrence = occurrence(step);
    BigInteger written = hand.writeInteger(new Slot(step.id(), occurrence), computed);
    if (!Double.isFinite(written.doubleValue())) {
      throw Halt.UNDEFINED;
    }
    entries.add(new Entry(step, occurrence, written.doubleValue(), output, written));
    return written;
  }

  private double write(Step step, double computed, boolean output) {
    int occurrence = occurrence(step);
    // Adding zero turns -0.0 into 0.0.
    double written = hand.write(step, occurrence, computed, this) + 0.0;
    if (!Double.isFinite(written) || entries.size() >= MOST_ENTRIES) {
      throw Halt.UNDEFINED;
    }
    entries.add(new Entry(step, occurrence, written, output));
    return written;
  }
}
