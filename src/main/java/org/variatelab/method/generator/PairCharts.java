package org.variatelab.method.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Frame;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Scatter;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.input.Words;

/** Each random number against the next, where a generator's pattern shows. */
final class PairCharts {
  static final Axis ACROSS = Axis.linear("Rᵢ", 0, 1);
  static final Axis UP = Axis.linear("Rᵢ₊₁", 0, 1);
  private static final int MOST_EARLIER = 200;

  private PairCharts() {}

  static Figure of(DoubleSupplier stream, int count) {
    List<Point> pairs =
        Scatter.pairs(DoubleStream.generate(stream).limit(count + 1L).toArray()).stream()
            .distinct()
            .toList();
    String caption =
        pairs.size() < count
            ? "The first %s pairs fall on only %s, because the generator repeats itself."
                .formatted(Words.grouped(count), Words.count(pairs.size(), "point"))
            : "The first %s pairs of successive numbers. Independent numbers would fill the square with no pattern."
                .formatted(Words.grouped(count));
    return new Figure(ACROSS, UP, List.of(Scatter.dots(Tone.RANDOM, "", pairs)), caption).squared();
  }

  static Figure soFar(Frame frame) {
    List<Double> numbers = new ArrayList<>();
    frame
        .pass()
        .past()
        .rows(MOST_EARLIER)
        .forEach(row -> numbers.add(row.outputs().get(0).value()));
    List<Series> series = new ArrayList<>();
    series.add(Series.of(Shape.DASHES, Tone.MUTED, "", new Point(0, 0), new Point(1, 1)));
    if (numbers.size() > 1 && frame.shown() > 0) {
      series.add(
          Scatter.dots(
              Tone.RANDOM,
              "Earlier pairs",
              Scatter.pairs(numbers.stream().mapToDouble(r -> r).toArray())));
    }
    String caption = "Each number will be plotted against the one before it.";
    if (frame.visible().finished()) {
      double r = frame.pass().outputs().get(0).value();
      if (numbers.isEmpty()) {
        series.add(
            Series.of(Shape.LINE, Tone.VARIATE, "First pair", new Point(r, 0), new Point(r, 1)));
        caption =
            "The first number is %s, so the first pair will lie on this line."
                .formatted(Digits.plain(r));
      } else {
        double before = numbers.get(numbers.size() - 1);
        series.add(Series.of(Shape.RINGS, Tone.VARIATE, "Newest pair", new Point(before, r)));
        caption = "The newest pair is (%s, %s).".formatted(Digits.plain(before), Digits.plain(r));
      }
    }
    return new Figure(ACROSS, UP, series, caption).squared();
  }
}
