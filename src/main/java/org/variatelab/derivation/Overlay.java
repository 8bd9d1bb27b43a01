package org.variatelab.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.variatelab.density.DensityCharts;
import org.variatelab.engine.Curves;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.formula.End;
import org.variatelab.formula.Piece;
import org.variatelab.formula.Piecewise;

/** Draws a student's function over the true one. */
final class Overlay {
  private static final int SEGMENTS = 120;

  private Overlay() {}

  static Figure of(Goal goal, Piecewise own) {
    Axis x = DensityCharts.across(goal.truth());
    if (goal instanceof Goal.Inverse inverse) {
      double margin = (x.max() - x.min()) / 20;
      List<Point> truth =
          Curves.cdf(goal.truth(), x).stream()
              .filter(
                  point ->
                      point.x() >= goal.truth().quantile(0)
                          && point.x() <= goal.truth().quantile(1))
              .map(point -> new Point(inverse.argument(point.y()), point.x()))
              .toList();
      return draw(
          Axis.linear("R", 0, 1),
          "X",
          Axis.linear("X", x.min() - margin, x.max() + margin),
          truth,
          own);
    }
    return draw(
        x,
        "F(x)",
        Axis.linear("F(x)", -0.1, 1.1),
        Curves.cdf(goal.truth(), x),
        own.within(
            end(goal.truth().quantile(0), own, true), end(goal.truth().quantile(1), own, false)));
  }

  /** A formula that was given no range is drawn over the distribution's. */
  private static End end(double truth, Piecewise own, boolean lower) {
    boolean unstated =
        own.pieces().size() == 1
            && !(lower ? own.pieces().get(0).from() : own.pieces().get(0).to()).isFinite();
    return unstated ? new End(truth, "") : lower ? End.BELOW_ALL : End.ABOVE_ALL;
  }

  private static Figure draw(
      Axis across, String name, Axis usual, List<Point> truth, Piecewise own) {
    double height = usual.max() - usual.min();
    List<List<Point>> lines =
        own.within(new End(across.min(), ""), new End(across.max(), "")).pieces().stream()
            .map(piece -> line(piece, usual.min() - 9 * height, usual.max() + 9 * height))
            .toList();
    double[] heights =
        lines.stream().flatMap(List::stream).mapToDouble(Point::y).sorted().toArray();
    // The axis makes room for most of a wrong curve, but not for a pole.
    double low =
        heights.length == 0
            ? usual.min()
            : Math.max(
                usual.min() - 2 * height,
                Math.min(usual.min(), heights[heights.length / 50] - height / 10));
    double high =
        heights.length == 0
            ? usual.max()
            : Math.min(
                usual.max() + 2 * height,
                Math.max(
                    usual.max(), heights[heights.length - 1 - heights.length / 50] + height / 10));
    List<Series> series =
        new ArrayList<>(List.of(Series.of(Shape.BAND, Tone.THEORY, "True " + name, truth)));
    lines.forEach(
        line ->
            series.add(Series.of(Shape.LINE, Tone.YOURS, series.size() == 1 ? "Yours" : "", line)));
    return new Figure(
        across,
        Axis.linear(name, low, high),
        series,
        heights.length == 0
            ? "Your " + name + " has no value in this range."
            : "Your "
                + name
                + " is drawn over the true one. Where it is right, it runs inside the broad line.");
  }

  private static List<Point> line(Piece piece, double least, double most) {
    return IntStream.rangeClosed(0, SEGMENTS)
        .mapToDouble(
            i -> piece.from().value() + (piece.to().value() - piece.from().value()) * i / SEGMENTS)
        .filter(x -> Double.isFinite(piece.formula().at(x)))
        .mapToObj(x -> new Point(x, Math.max(least, Math.min(most, piece.formula().at(x)))))
        .toList();
  }
}
