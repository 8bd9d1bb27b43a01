package org.variatelab.method.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.variatelab.engine.Curves;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Law;
import org.variatelab.engine.Step;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.method.common.Form;

/** Draws R across to the CDF, a little further with each step, and then down to X. */
final class InversionFigure {
  private static final Axis PROBABILITY = Axis.linear("F(x)", 0, 1);

  private InversionFigure() {}

  static Figure of(Law law, Form form, Frame frame, OptionalDouble answer) {
    double r = frame.pass().all(Step.DRAW).get(0).value();
    double x = frame.pass().outputs().get(0).value();
    Axis axis = Curves.axis("x", law, 0.01, x);
    boolean mirrored = form == Form.R;
    Point meeting = new Point(x, mirrored ? 1 - r : r);
    return draw(axis, Curves.cdf(law, axis), mirrored ? "1 − R" : "R", meeting, frame, answer);
  }

  /** The same picture over any axis, where R meets the curve at the given point. */
  static Figure draw(
      Axis axis,
      List<Point> curve,
      String name,
      Point meeting,
      Frame frame,
      OptionalDouble answer) {
    int shown = frame.shown();
    int lines = frame.lines();
    Point start = new Point(axis.min(), meeting.y());
    List<Series> series = new ArrayList<>();
    series.add(Series.of(Shape.LINE, Tone.THEORY, "F(x)", curve));
    series.add(Series.of(Shape.DOTS, Tone.RANDOM, name, start));
    String caption =
        "%s = %s is marked on the vertical axis.".formatted(name, Digits.plain(meeting.y()));
    if (shown > 0) {
      double progress = shown >= lines - 1 ? 1 : (double) shown / (lines - 1);
      Point tip = new Point(start.x() + progress * (meeting.x() - start.x()), meeting.y());
      series.add(Series.of(Shape.ARROW, Tone.RANDOM, "", start, tip).moving(shown < lines));
      caption =
          "%s = %s goes across %s the CDF"
              .formatted(name, Digits.plain(meeting.y()), progress < 1 ? "towards" : "to");
      caption +=
          shown < lines ? "." : " and down to X = " + frame.pass().outputs().get(0).text() + ".";
    }
    if (shown == lines) {
      Point foot = new Point(meeting.x(), 0);
      series.add(Series.of(Shape.ARROW, Tone.VARIATE, "", meeting, foot).moving(true));
      series.add(Series.of(Shape.DOTS, Tone.VARIATE, "X", foot));
    }
    if (answer.isPresent() && axis.holds(answer.getAsDouble())) {
      series.add(
          Series.of(Shape.RINGS, Tone.YOURS, "Your answer", new Point(answer.getAsDouble(), 0)));
      caption += " A ring marks your answer.";
    }
    return new Figure(axis, PROBABILITY, series, caption);
  }
}
