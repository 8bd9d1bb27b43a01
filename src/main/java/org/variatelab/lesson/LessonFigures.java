package org.variatelab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.variatelab.engine.Curves;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Model;
import org.variatelab.engine.Trace;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;

/** Pictures that explain an idea, where the lab's own chart follows one variate. */
final class LessonFigures {
  private static final int RAYS = 10;

  private LessonFigures() {}

  /** Evenly spaced random numbers sent through the CDF. */
  static Figure fan(Model model) {
    double[] numbers = IntStream.range(0, RAYS).mapToDouble(i -> (i + 0.5) / RAYS).toArray();
    double[] values = Trace.of(model, numbers).values();
    Axis axis = Curves.axis("x", model.law(), 0.02, values[RAYS - 1]);
    List<Series> series = new ArrayList<>();
    List<Point> starts = new ArrayList<>();
    List<Point> ends = new ArrayList<>();
    for (int i = 0; i < RAYS; i++) {
      starts.add(new Point(axis.min(), numbers[i]));
      ends.add(new Point(values[i], 0));
      series.add(
          Series.of(
              Shape.DASHES,
              Tone.MUTED,
              "",
              starts.get(i),
              new Point(values[i], numbers[i]),
              ends.get(i)));
    }
    series.add(Series.of(Shape.LINE, Tone.THEORY, "F(x)", Curves.cdf(model.law(), axis)));
    series.add(Series.of(Shape.DOTS, Tone.RANDOM, "R", starts));
    series.add(Series.of(Shape.DOTS, Tone.VARIATE, "X", ends));
    return new Figure(
        axis,
        Axis.linear("F(x)", 0, 1),
        series,
        "Ten evenly spaced random numbers go across to the CDF and down. Their variates crowd"
            + " together where it is steep.");
  }

  /** The count of arrivals over time, until one falls after time 1. */
  static Figure arrivals(double[] gaps) {
    List<Point> stairs = new ArrayList<>(List.of(new Point(0, 0)));
    List<Point> arrivals = new ArrayList<>();
    double time = 0;
    for (int i = 0; i < gaps.length && time <= 1; i++) {
      time += gaps[i];
      arrivals.add(new Point(time, i + 1));
      stairs.addAll(List.of(new Point(time, i), arrivals.get(i)));
    }
    int inside = arrivals.size() - 1;
    String times =
        arrivals.stream()
            .map(arrival -> Digits.plain(arrival.x(), 2))
            .collect(Collectors.joining(", "));
    return new Figure(
        Axis.linear("Time, in periods", 0, time * 1.1),
        Axis.whole("Arrivals so far", 0, inside + 1.5),
        List.of(
            Series.of(Shape.LINE, Tone.MUTED, "", stairs),
            Series.of(
                Shape.DASHES,
                Tone.THEORY,
                "End of the period",
                new Point(1, 0),
                new Point(1, inside + 1.5)),
            Series.of(Shape.DOTS, Tone.VARIATE, "Counted", arrivals.subList(0, inside)),
            Series.of(Shape.RINGS, Tone.RANDOM, "Too late", arrivals.get(inside))),
        "Arrivals come at times "
            + times
            + ". The last falls after the period ends, so N = "
            + inside
            + ".");
  }
}
