package org.variatelab.method.rejection;

import java.util.ArrayList;
import java.util.List;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Step;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.input.Words;

/** The chart of a running value that falls towards a limit. */
record PoissonView(Step running, Step decision, double limit, boolean inLogarithms) {
  private static final int MOST_DOTS = 60;

  Figure figure(Frame frame) {
    List<Entry> values = frame.visible().all(running);
    List<Entry> decisions = frame.visible().all(decision);
    // Only what is uncovered sets the axes, or they would give the count away.
    double lowest = values.stream().mapToDouble(Entry::value).reduce(limit, Math::min);
    double floor = Math.max(1e-306, Math.max(lowest, limit * 1e-3) / 2);
    Axis height =
        inLogarithms
            ? Axis.linear("ln P", lowest * 1.05, 0)
            : Axis.log("Product P, log scale", floor, 1);
    double mean = inLogarithms ? -limit : -Math.log(limit);
    int reach = (int) Math.max(values.size() + 1, Math.ceil(mean + Math.sqrt(mean)) + 2);

    List<Point> path = new ArrayList<>(List.of(new Point(0, height.max())));
    values.forEach(
        value -> path.add(new Point(value.occurrence(), Math.max(height.min(), value.value()))));
    int rejected = (int) decisions.stream().filter(verdict -> verdict.value() == 0).count();
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(
            Shape.DASHES, Tone.THEORY, "Limit", new Point(0, limit), new Point(reach, limit)));
    series.add(
        Series.of(Shape.LINE, Tone.RANDOM, inLogarithms ? "ln P" : "P", path)
            .moving(values.size() > decisions.size()));
    if (rejected > 0 && rejected <= MOST_DOTS) {
      series.add(Series.of(Shape.RINGS, Tone.RANDOM, "Rejected", path.subList(1, rejected + 1)));
    }
    if (decisions.size() > rejected) {
      series.add(Series.of(Shape.DOTS, Tone.VARIATE, "Accepted", path.get(path.size() - 1)));
    }
    return new Figure(
        Axis.whole("Random numbers used", 0, reach), height, series, caption(frame, values));
  }

  private String caption(Frame frame, List<Entry> values) {
    String name = inLogarithms ? "ln P" : "The product";
    if (values.isEmpty()) {
      return name
          + " starts at "
          + (inLogarithms ? 0 : 1)
          + " and must fall below the dashed limit.";
    }
    Entry last = values.get(values.size() - 1);
    String state =
        "%s is %s after %s, %s the limit %s"
            .formatted(
                name,
                last.text(),
                Words.count(values.size(), "random number"),
                last.value() < limit ? "below" : "not yet below",
                Digits.plain(limit));
    return frame.visible().finished()
        ? state + ", so N = " + frame.pass().outputs().get(0).text() + "."
        : state + ".";
  }
}
