package org.variatelab.method.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;

/** A generator's integers in order: round a ring for the cycle, after a tail if there is one. */
final class CycleChart {
  private static final int MOST_INTEGERS = 32;
  private static final int MOST_DIGITS = 4;

  private final List<Point> places = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final int tail;
  private final int period;

  private CycleChart(Congruence map, BigInteger seed, Congruence.Orbit orbit) {
    tail = orbit.tail();
    period = orbit.period().intValueExact();
    BigInteger x = seed;
    for (int i = 0; i < tail + period; i++) {
      double angle = 2 * Math.PI * (i - tail) / period;
      places.add(
          i < tail
              ? new Point(-1 - 1.3 * (tail - i) / Math.max(2, tail), 0)
              : new Point(-Math.cos(angle), Math.sin(angle)));
      names.add(x.toString());
      x = map.next(x);
    }
  }

  /** Empty where there are too many integers, or too long ones, to write round a ring. */
  static Optional<CycleChart> of(Congruence map, BigInteger seed) {
    if (map.m().subtract(BigInteger.ONE).toString().length() > MOST_DIGITS) {
      return Optional.empty();
    }
    Congruence.Orbit orbit = map.orbit(seed);
    return orbit.tail() + orbit.period().intValueExact() <= MOST_INTEGERS
        ? Optional.of(new CycleChart(map, seed, orbit))
        : Optional.empty();
  }

  Figure whole() {
    return after(tail + period);
  }

  /** The walk so far, with empty places for the integers to come. */
  Figure after(int steps) {
    int walked = Math.min(steps, tail + period);
    int seen = Math.min(walked + 1, places.size());
    List<Series> series = new ArrayList<>();
    if (seen < places.size()) {
      series.add(Series.of(Shape.RINGS, Tone.MUTED, "", places.subList(seen, places.size())));
    }
    for (int step = 0; step < walked; step++) {
      Point from = places.get(place(step));
      Point to = places.get(place(step + 1));
      series.add(
          Series.of(
              Shape.LINK,
              place(step) == place(steps - 1) && place(step + 1) == place(steps)
                  ? Tone.VARIATE
                  : Tone.MUTED,
              "",
              from,
              to));
    }
    series.add(
        Series.of(Shape.NAMES, Tone.RANDOM, "", places.subList(0, seen))
            .named(names.subList(0, seen)));
    String path = String.join(" → ", names.subList(0, seen));
    String caption =
        walked == tail + period
            ? "%s → %s again. The period is %d.".formatted(path, names.get(tail), period)
            : (steps == 0 ? "The walk starts from the seed " : "So far: ") + path + ".";
    return new Figure(
        Axis.hidden(tail == 0 ? -1.4 : -2.6, 1.4), Axis.hidden(-1.2, 1.2), series, caption);
  }

  private int place(int step) {
    return step < tail ? step : tail + (step - tail) % period;
  }
}
