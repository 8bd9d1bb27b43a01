package org.variatelab.figure;

import java.util.List;

/**
 * Marks of one kind.
 *
 * @param label the legend's entry, or empty for none
 * @param moves whether the last point should travel to its place, as the newest step of a trace
 * @param names what to write at each point, for {@link Shape#NAMES}
 */
public record Series(
    Shape shape, Tone tone, String label, List<Point> points, boolean moves, List<String> names) {
  /** How the points are drawn. */
  public enum Shape {
    LINE,
    /** A broad, pale line for another to be drawn over. */
    BAND,
    DASHES,
    ARROW,
    /** An arrow that stops short of the names at its ends. */
    LINK,
    NAMES,
    DOTS,
    RINGS,
    CROSSES,
    /** Short upright strokes, for moments in time. */
    TICKS,
    /** Histogram bars that touch, each centred on its point. */
    BINS,
    /** Separate bars, for a discrete distribution. */
    BARS
  }

  /** What the marks mean. The stylesheet gives each meaning one colour, in charts and in prose. */
  public enum Tone {
    THEORY,
    RANDOM,
    VARIATE,
    MUTED,
    YOURS
  }

  public static Series of(Shape shape, Tone tone, String label, List<Point> points) {
    List<Point> drawable =
        points.stream().filter(p -> Double.isFinite(p.x()) && Double.isFinite(p.y())).toList();
    return new Series(shape, tone, label, drawable, false, List.of());
  }

  public static Series of(Shape shape, Tone tone, String label, Point... points) {
    return of(shape, tone, label, List.of(points));
  }

  public Series moving(boolean newest) {
    return new Series(shape, tone, label, points, newest, names);
  }

  public Series named(List<String> written) {
    return new Series(shape, tone, label, points, moves, written);
  }
}
