package org.variatelab.engine;

import java.util.ArrayList;
import java.util.List;

/** Feeds an algorithm from a list of numbers, lets a hand write each value, and records it all. */
final class RecordingRun implements Run, Known {
  /** Stops a loop that a student's value has made endless. */
  private static final int MOST_ENTRIES = 100_000;

  private final double[] numbers;
  private final int start;
  private final Hand hand;
  private final List<Entry> entries = new ArrayList<>(16);
  private int next;

  RecordingRun(double[] numbers, int start, Hand hand) {
    this.numbers = numbers;
    this.start = start;
    this.next = start;
    this.hand = hand;
  }

  Pass record(Algorithm algorithm) {
    try {
      algorithm.generate(this);
      return new Pass(entries, start, next, Pass.Ending.FINISHED);
    } catch (Halt halt) {
      return new Pass(entries, start, next, halt.ending);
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
    entries.add(new Entry(step, 0, value + 0.0, false));
  }

  @Override
  public boolean decide(Step step, boolean outcome) {
    return write(step, outcome ? 1 : 0, false) != 0;
  }

  @Override
  public void output(Step step, double value) {
    write(step, value, true);
  }

  @Override
  public double of(Step step) {
    Entry latest = Pass.latest(entries, entries.size(), step.id());
    return latest == null ? Double.NaN : latest.value();
  }

  private double write(Step step, double computed, boolean output) {
    int occurrence = 0;
    if (step.scope() == Step.Scope.REPEATED) {
      Entry previous = Pass.latest(entries, entries.size(), step.id());
      occurrence = previous == null ? 1 : previous.occurrence() + 1;
    }
    // Adding zero turns -0.0 into 0.0.
    double written = hand.write(step, occurrence, computed, this) + 0.0;
    if (!Double.isFinite(written) || entries.size() >= MOST_ENTRIES) {
      throw Halt.UNDEFINED;
    }
    entries.add(new Entry(step, occurrence, written, output));
    return written;
  }
}
