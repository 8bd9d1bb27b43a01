package org.variatelab.marking.simulated;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Methods that look R up in a cumulative column. */
final class Tables {
  static final Map<String, Function<Draw, Problem>> PROBLEMS =
      Map.of(
          "empirical", Tables::empirical,
          "empirical-grouped", Tables::grouped,
          "discrete", Tables::discrete);

  private Tables() {}

  /** The running shares of the total, from 0. */
  static double[] cumulative(double[] weights) {
    double total = Arrays.stream(weights).sum();
    double[] column = new double[weights.length + 1];
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i];
      column[i + 1] = Habit.clean(sum / total);
    }
    return column;
  }

  /** The first row, from 1, whose total reaches R. */
  static int find(double[] column, double r) {
    int row = 1;
    while (column[row] < r) {
      row++;
    }
    return row;
  }

  /** Writes the row down, or by that mistake a neighbour. */
  static int choose(Sheet s, String id, int row, int rows, String mistake) {
    int miss = (s.errs(mistake + "/after") ? 1 : 0) - (s.errs(mistake + "/before") ? 1 : 0);
    int written = s.count(id, row + miss);
    Redraw.unless(written >= 1 && written <= rows);
    return written;
  }

  private static Problem empirical(Draw d) {
    double unit = d.of(0.01, 0.01, 0.1, 1);
    double[] data =
        DoubleStream.generate(() -> Habit.clean(unit * d.between(10, unit == 1 ? 60 : 400)))
            .limit(d.between(4, 10))
            .toArray();
    if (d.oneIn(4)) {
      data[0] = data[2];
    }
    boolean fromLeast = d.oneIn(4);
    double lower = d.oneIn(4) ? 5 * unit : 0;
    return Problem.of(
            d.between(1, 2),
            s -> {
              DoubleStream points = Arrays.stream(data);
              points = s.errs("unsorted") ? points : points.sorted();
              boolean tied = Arrays.stream(data).distinct().count() < data.length;
              points = tied && s.errs("dropped-tie") ? points.distinct() : points;
              double[] edges =
                  fromLeast != s.follows("intervals")
                      ? points.toArray()
                      : DoubleStream.concat(DoubleStream.of(fromLeast ? 0 : lower), points)
                          .toArray();
              interpolate(
                  s, edges, DoubleStream.generate(() -> 1).limit(edges.length - 1).toArray());
            })
        .with("data", data)
        .with("lower", fromLeast ? "min" : Problem.text(lower));
  }

  private static Problem grouped(Draw d) {
    int classes = d.between(3, 6);
    double unit = d.of(0.25, 0.5, 1, 5, 10);
    double[] edges = d.rising(classes + 1, unit * d.between(0, 4), unit);
    double[] frequencies =
        d.oneIn(2)
            ? d.probabilities(classes)
            : DoubleStream.generate(() -> d.between(2, 40)).limit(classes).toArray();
    return Problem.of(
            d.between(1, 2),
            s -> {
              double[] own = edges.clone();
              own[0] = edges[0] != 0 && s.errs("from-zero") ? 0 : edges[0];
              interpolate(s, own, frequencies);
            })
        .with("edges", edges)
        .with("frequencies", frequencies);
  }

  private static void interpolate(Sheet s, double[] edges, double[] weights) {
    double[] column = cumulative(weights);
    double r = s.r();
    int i = choose(s, "interval", find(column, r), weights.length, "wrong-interval");
    double width = edges[i] - edges[i - 1];
    double exactShare = column[i] - column[i - 1];
    double share = s.prefers("share from the counts") ? exactShare : s.aside(exactShare);
    boolean byFraction = s.prefers("fraction times width");
    double slope = 0;
    if (!byFraction) {
      double divided = s.errs("inverted-slope*") ? share / width : width / share;
      slope = s.real("slope", s.errs("slope-not-divided") ? width : divided);
    }
    double below = column[i - 1] - (i > 2 && s.errs("not-cumulative") ? column[i - 2] : 0);
    double excess =
        s.difference("excess", s.errs("no-subtraction*") ? r : r - s.asideNear(r, below));
    double distance =
        byFraction
            ? width * (s.errs("slope-not-divided") ? excess : s.aside(excess / share))
            : slope * excess;
    s.answer("x", Inversions.shifted(s, edges[i - 1], distance));
  }

  private static Problem discrete(Draw d) {
    int rows = d.between(3, 7);
    double unit = d.of(1, 1, 10);
    double[] values = d.rising(rows, unit * d.between(0, 4), unit);
    double[] probabilities = d.probabilities(rows);
    return Problem.of(
            d.between(1, 2),
            s -> {
              int row = choose(s, "row", lookUp(s, probabilities), rows, "wrong-interval");
              s.countAnswer("x", s.errs("row-as-value") ? row : values[row - 1]);
            })
        .with("values", values)
        .with("probabilities", probabilities);
  }

  private static int lookUp(Sheet s, double[] probabilities) {
    double[] column = cumulative(probabilities);
    double r = s.r();
    int row = find(column, s.follows("closed-side") ? r + 1e-9 : r);
    if (s.errs("not-cumulative")) {
      row = 1;
      while (row <= probabilities.length && probabilities[row - 1] < r) {
        row++;
      }
      return row;
    }
    boolean nearer = row > 1 && r - column[row - 1] < column[row] - r;
    return nearer && s.errs("wrong-interval/nearest") ? row - 1 : row;
  }
}
