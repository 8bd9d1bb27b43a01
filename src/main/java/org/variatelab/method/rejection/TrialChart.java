package org.variatelab.method.rejection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Step;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.input.Words;

/**
 * Trials as points on a backdrop: crosses where rejected, and dots where accepted.
 *
 * @param trials gives the points of the trials that a pass has got as far as placing
 * @param rate the share of trials that is accepted in theory
 */
record TrialChart(
    Axis across,
    Axis up,
    List<Series> backdrop,
    Step decision,
    Function<Pass, List<Point>> trials,
    double rate) {
  Figure of(List<Pass> passes) {
    List<Point> accepted = new ArrayList<>();
    List<Point> rejected = new ArrayList<>();
    List<Point> undecided = new ArrayList<>();
    for (Pass pass : passes) {
      List<Entry> decisions = pass.all(decision);
      List<Point> points = trials.apply(pass);
      for (int i = 0; i < points.size(); i++) {
        (i >= decisions.size() ? undecided : decisions.get(i).value() == 0 ? rejected : accepted)
            .add(points.get(i));
      }
    }
    List<Series> series = new ArrayList<>(backdrop);
    add(series, Shape.CROSSES, Tone.RANDOM, "Rejected", rejected);
    add(series, Shape.DOTS, Tone.VARIATE, "Accepted", accepted);
    add(series, Shape.RINGS, Tone.RANDOM, "Being tested", undecided);
    int decided = accepted.size() + rejected.size();
    long hidden = rejected.stream().filter(point -> !across.holds(point.x())).count();
    String observed =
        decided == 0
            ? "No trial is decided yet."
            : "Accepted: %s of %s, a rate of %s."
                .formatted(
                    Words.grouped(accepted.size()),
                    Words.count(decided, "trial"),
                    Digits.plain((double) accepted.size() / decided, 2));
    return new Figure(
        across,
        up,
        series,
        observed
            + " In theory the rate is "
            + Digits.plain(rate)
            + "."
            + (hidden == 0
                ? ""
                : " "
                    + Words.count(hidden, "rejected point lies", "rejected points lie")
                    + " beyond the chart."));
  }

  private void add(List<Series> series, Shape shape, Tone tone, String label, List<Point> points) {
    if (!points.isEmpty()) {
      series.add(
          Series.of(
              shape,
              tone,
              label,
              points.stream().filter(point -> across.holds(point.x())).toList()));
    }
  }
}
