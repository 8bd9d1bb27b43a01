package org.variatelab.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The record of going once through an algorithm: one row of a student's sheet.
 *
 * @param start the position of the first random number that it used
 * @param end the position after the last
 * @param past the rows that it goes on from
 */
public record Pass(List<Entry> entries, int start, int end, Ending ending, Past past) {
  /** How a pass came to stop. */
  public enum Ending {
    FINISHED,
    /** The numbers ran out, or the rest is covered up. */
    UNFINISHED,
    /** The sequence came to its end, so this row has no value. */
    STOPPED,
    /** A step had no finite value. */
    UNDEFINED
  }

  /** Runs the algorithm on the numbers from the given position on. */
  public static Pass of(Algorithm algorithm, double[] numbers, int start, Past past, Hand hand) {
    return new RecordingRun(numbers, start, past, hand).record(algorithm);
  }

  public boolean finished() {
    return ending == Ending.FINISHED;
  }

  /** How many lines its trace has. */
  public int lines() {
    return traced().size();
  }

  public List<Entry> traced() {
    return entries.stream().filter(entry -> entry.step().isTraced()).toList();
  }

  /** The lines of the working that a student can write, in order. */
  public List<Entry> worked() {
    return entries.stream().filter(entry -> entry.step().isWorked()).toList();
  }

  public List<Entry> outputs() {
    return entries.stream().filter(Entry::output).toList();
  }

  public List<Entry> all(Step step) {
    return entries.stream().filter(entry -> entry.is(step)).toList();
  }

  public @Nullable Entry at(Slot slot) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).fills(slot)) {
        return entries.get(i);
      }
    }
    return null;
  }

  /** The pass as it stood when that many lines of working had been written. */
  public Pass upTo(int lines) {
    int seen = 0;
    int drawn = 0;
    for (int i = 0; i < entries.size(); i++) {
      Step step = entries.get(i).step();
      seen += step.isTraced() ? 1 : 0;
      drawn += step.kind() == Step.Kind.RANDOM ? 1 : 0;
      if (seen > lines) {
        return new Pass(entries.subList(0, i), start, start + drawn, Ending.UNFINISHED, past);
      }
    }
    return this;
  }

  static @Nullable Entry latest(List<Entry> entries, int before, String stepId) {
    for (int i = before - 1; i >= 0; i--) {
      if (entries.get(i).step().id().equals(stepId)) {
        return entries.get(i);
      }
    }
    return null;
  }
}
