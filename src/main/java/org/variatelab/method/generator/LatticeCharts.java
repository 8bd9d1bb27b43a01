package org.variatelab.method.generator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.variatelab.engine.Digits;
import org.variatelab.engine.SeededStream;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Scatter;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.input.Words;
import org.variatelab.method.generator.Lattice.Vector;

/** The successive pairs and triples of X ← aX mod m, which lie on lines and on planes. */
record LatticeCharts(BigInteger a, BigInteger m) {
  private static final int MOST_PAIRS = 512;
  private static final int MOST_LINES = 80;
  private static final int TRIPLES = 1_500;

  /** All the pairs, or those in a corner where there are too many. The lines are normal to s. */
  Figure pairs(Optional<Vector> normal) {
    double side = Math.min(1, Math.sqrt(MOST_PAIRS / m.doubleValue()));
    List<Series> series = new ArrayList<>();
    normal.ifPresent(s -> series.addAll(lines(s, side)));
    series.add(Scatter.dots(Tone.RANDOM, "", pairsWithin(side)));
    String which =
        side == 1
            ? "Every pair that the generator can give."
            : "The pairs in one corner of the unit square, much enlarged.";
    String gap = normal.map(s -> " They lie on parallel lines, " + gap(s) + " apart.").orElse("");
    return new Figure(Axis.linear("Rᵢ", 0, side), Axis.linear("Rᵢ₊₁", 0, side), series, which + gap)
        .squared();
  }

  private List<Point> pairsWithin(double side) {
    List<Vector> basis =
        new Lattice(List.of(Vector.of(BigInteger.ONE, a), Vector.of(BigInteger.ZERO, m))).basis();
    Vector u = basis.get(0);
    Vector v = basis.get(1);
    double size = m.doubleValue();
    double reach = 2 * side * size;
    int across = (int) (reach / Math.sqrt(v.square().doubleValue())) + 1;
    double along = Math.ceil(reach / Math.sqrt(u.square().doubleValue()));
    // Points closer than a screen can part are thinned out.
    double stride = Math.max(1, Math.floor(along / (2 * MOST_PAIRS)));
    List<Point> points = new ArrayList<>();
    for (int j = -across; j <= across; j++) {
      for (double i = -along; i <= along; i += stride) {
        Point point =
            new Point((i * u.at(0) + j * v.at(0)) / size, (i * u.at(1) + j * v.at(1)) / size);
        if (Math.min(point.x(), point.y()) >= 0 && Math.max(point.x(), point.y()) < side) {
          points.add(point);
        }
      }
    }
    return points;
  }

  /** The lines s₁x + s₂y = k. Each is drawn well past the square, and the chart cuts it off. */
  private static List<Series> lines(Vector s, double side) {
    double square = s.square().doubleValue();
    double length = Math.sqrt(square);
    long first = (long) Math.ceil(side * (Math.min(0, s.at(0)) + Math.min(0, s.at(1))));
    long last = (long) Math.floor(side * (Math.max(0, s.at(0)) + Math.max(0, s.at(1))));
    return LongStream.rangeClosed(first, last)
        .limit(MOST_LINES)
        .mapToObj(
            k ->
                Series.of(
                    Shape.DASHES,
                    Tone.MUTED,
                    "",
                    Stream.of(-2 * side / length, 2 * side / length)
                        .map(
                            t ->
                                new Point(
                                    (double) k * s.at(0) / square - t * s.at(1),
                                    (double) k * s.at(1) / square + t * s.at(0)))
                        .toList()))
        .toList();
  }

  /** The turn about the upright axis, in degrees, at which planes normal to s are seen edge on. */
  static double edgeOn(Vector s) {
    return (Math.toDegrees(Math.atan2(s.at(1), s.at(0))) + 360) % 180;
  }

  /** The unit cube from the side, turned by that many degrees. */
  Figure triples(double degrees, Optional<Vector> normal) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    int count = m.min(BigInteger.valueOf(TRIPLES)).intValue();
    SeededStream starts = new SeededStream(1);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      BigInteger x =
          count < TRIPLES
              ? BigInteger.valueOf(i)
              : new BigDecimal(starts.getAsDouble()).multiply(new BigDecimal(m)).toBigInteger();
      BigInteger y = x.multiply(a).mod(m);
      points.add(
          new Point(
              (Modular.ratio(x, m) - 0.5) * cos + (Modular.ratio(y, m) - 0.5) * sin,
              Modular.ratio(y.multiply(a).mod(m), m)));
    }
    String planes =
        normal
            .map(
                s ->
                    " They lie on parallel planes, %s apart, which are edge on at %.0f°."
                        .formatted(gap(s), edgeOn(s)))
            .orElse("");
    return new Figure(
        Axis.linear("Rᵢ and Rᵢ₊₁, turned", -0.75, 0.75),
        Axis.linear("Rᵢ₊₂", 0, 1),
        List.of(Scatter.dots(Tone.RANDOM, "", points)),
        "%s in the unit cube, turned by %.0f°.%s"
            .formatted(Words.count(count, "triple"), degrees, planes));
  }

  private static String gap(Vector s) {
    return Digits.plain(1 / Math.sqrt(s.square().doubleValue()), 3);
  }
}
