package org.variatelab.figure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A chart.
 *
 * @param caption a sentence that says what the picture shows, for those who cannot see it
 * @param square whether distances across and up must look alike
 */
public record Figure(Axis x, Axis y, List<Series> series, String caption, boolean square) {

  public Figure(Axis x, Axis y, List<Series> series, String caption) {
    this(x, y, series, caption, false);
  }

  public Figure squared() {
    return new Figure(x, y, series, caption, true);
  }

  /** What kind of picture it is, for those who cannot see it. The caption says the rest. */
  public String description() {
    return x.scale() == Axis.Scale.HIDDEN
        ? "Diagram"
        : "Chart of " + y.title() + " against " + x.title();
  }

  /** A bar for each named count. */
  public static Figure bars(
      String across, String up, List<String> names, long[] counts, String caption) {
    List<Point> points =
        IntStream.range(0, counts.length)
            .mapToObj(i -> new Point(i + 1, (double) counts[i]))
            .toList();
    return new Figure(
        new Axis(across, 0.5, counts.length + 0.5, Axis.Scale.WHOLE, names),
        Axis.whole(up, 0, Math.max(4, 1.1 * (double) LongStream.of(counts).max().orElse(0))),
        List.of(Series.of(Series.Shape.BARS, Series.Tone.RANDOM, "", points)),
        caption);
  }
}
