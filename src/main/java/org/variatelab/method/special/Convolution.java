package org.variatelab.method.special;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Model;
import org.variatelab.engine.Pass;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.input.Words;

/** A model that adds up a fixed number of simpler variates. */
interface Convolution extends Model {

  int terms();

  /** What is added up, in the plural and with a capital. */
  String termName();

  /** The sum after each term that a pass has reached. */
  List<Double> totals(Pass pass);

  @Override
  default boolean hasFixedRounds() {
    return true;
  }

  @Override
  default double numbersPerValue() {
    return terms();
  }

  @Override
  default Figure figure(Frame frame, OptionalDouble answer) {
    List<Point> path = new ArrayList<>(List.of(new Point(0, 0)));
    totals(frame.visible()).forEach(total -> path.add(new Point(path.size(), total)));
    Point last = path.get(path.size() - 1);
    List<Series> series =
        new ArrayList<>(
            List.of(
                Series.of(Shape.LINE, Tone.RANDOM, "Sum so far", path)
                    .moving(!frame.visible().finished())));
    if (frame.visible().finished()) {
      series.add(Series.of(Shape.DOTS, Tone.VARIATE, "X", last));
    }
    // Only what is uncovered sets the height, or it would give the answer away.
    double top = 1.1 * Math.max(last.y(), Math.max(law().quantile(0.9), Double.MIN_NORMAL));
    return new Figure(
        Axis.whole(termName() + " added", 0, terms() + 0.3),
        Axis.linear("Sum", 0, top),
        series,
        "With %s of %s added, the sum is %s."
            .formatted(
                Words.grouped(path.size() - 1), Words.grouped(terms()), Digits.plain(last.y())));
  }
}
