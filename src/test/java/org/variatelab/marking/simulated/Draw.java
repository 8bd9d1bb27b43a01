package org.variatelab.marking.simulated;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Draws the parameters and the random numbers of one problem. */
final class Draw {
  private static final int MOST_NUMBERS = 60;

  private final Random random;
  private final Random stream;
  private final int steps;
  private final List<Double> numbers = new ArrayList<>();

  Draw(Random random) {
    this.random = random;
    stream = new Random(random.nextLong());
    steps = (int) Math.pow(10, between(2, 4));
  }

  /** The problem's random numbers, of 2 to 4 decimals, are made as students come to need them. */
  double number(int index) {
    Redraw.unless(index < MOST_NUMBERS);
    while (numbers.size() <= index) {
      numbers.add((1 + stream.nextInt(steps - 1)) / (double) steps);
    }
    return numbers.get(index);
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  double of(double... options) {
    return options[random.nextInt(options.length)];
  }

  boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  /** The usual form of a formula, or sometimes the other. */
  String form(String usual) {
    return oneIn(4) == usual.equals("r") ? "1-r" : "r";
  }

  /** Values that rise from the first by one to five units at a time. */
  double[] rising(int count, double first, double unit) {
    return DoubleStream.iterate(first, last -> Habit.clean(last + unit * between(1, 5)))
        .limit(count)
        .toArray();
  }

  /** Positive probabilities of two decimals that sum to 1. */
  double[] probabilities(int count) {
    int parts = oneIn(2) ? 20 : 100;
    int[] cuts = random.ints(1, parts).distinct().limit(count - 1).sorted().toArray();
    double[] shares = new double[count];
    for (int i = 0; i < count; i++) {
      shares[i] =
          ((i < cuts.length ? cuts[i] : parts) - (i > 0 ? cuts[i - 1] : 0)) / (double) parts;
    }
    return shares;
  }
}
