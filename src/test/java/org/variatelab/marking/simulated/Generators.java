package org.variatelab.marking.simulated;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Generators of random numbers. Every integer here is below 2⁵³, so a double holds it exactly. */
final class Generators {
  static final Map<String, Function<Draw, Problem>> PROBLEMS =
      Map.of(
          "lcg", Generators::lcg,
          "combined-lcg", Generators::combined,
          "mrg", Generators::mrg,
          "mrg32k3a", Generators::mrg32k3a);

  private static final double M1 = 4294967087.0;
  private static final double M2 = 4294944443.0;

  private Generators() {}

  private static double mod(Sheet s, double value, double m) {
    double rest = value % m;
    if (rest >= 0 || s.errs("negative-mod/kept")) {
      return rest;
    }
    return s.errs("negative-mod/dropped") ? -rest : rest + m;
  }

  private static double divide(Sheet s, double state, double m) {
    return s.answer("x", s.errs("not-divided") ? state : state / m);
  }

  private static Problem lcg(Draw d) {
    boolean large = d.oneIn(6);
    double m = large ? 2147483647 : d.of(16, 31, 32, 63, 64, 97, 100, 101, 128, 1000, 1024);
    double a = large ? d.of(16807, 48271) : d.between(3, (int) Math.min(m - 1, 75));
    double c = large || d.oneIn(4) ? 0 : d.between(1, (int) m - 1);
    double seed = d.between(1, (int) Math.min(m - 1, 999_999));
    int count = d.between(3, 4);
    return Problem.chained(
            count,
            s -> {
              double[] last = s.memory(seed);
              double before = last[0];
              Redraw.unless(before != 0 || c != 0);
              double added = s.errs("added-first") ? a * c : c;
              double sum = s.integer("sum", a * before + (s.errs("no-increment") ? 0 : added));
              double state = s.integer("state", s.errs("quotient") ? Math.floor(sum / m) : sum % m);
              double r = divide(s, s.errs("seed-first") ? before : state, m);
              last[0] = s.errs("from-r") ? r : state;
            })
        .with("a", a)
        .with("c", c)
        .with("m", m)
        .with("seed", seed)
        .with("count", count);
  }

  private static Problem combined(Draw d) {
    boolean large = d.oneIn(5);
    double[] m =
        large
            ? new double[] {2147483563, 2147483399}
            : new double[] {d.of(37, 61, 101, 127), d.of(13, 17, 29, 31)};
    double[] a =
        large ? new double[] {40014, 40692} : new double[] {d.between(2, 30), d.between(2, 12)};
    double[] seeds = {d.between(1, large ? 99_999 : 36), d.between(1, large ? 99_999 : 12)};
    return Problem.chained(
            3,
            s -> {
              double[] x = s.memory(seeds);
              for (int i = 0; i < 2; i++) {
                x[i] = s.integer("part." + (i + 1), a[i] * x[i] % m[i]);
              }
              double difference = s.integer("difference", x[0] - x[1]);
              double state =
                  s.integer("state", mod(s, difference, m[0] - (s.errs("wrong-modulus") ? 0 : 1)));
              divide(s, state == 0 ? m[0] - 1 : state, m[0]);
              if (s.errs("fed-back")) {
                x[0] = state;
                x[1] = state;
              }
            })
        .with("a", a)
        .with("m", m)
        .with("seeds", seeds)
        .with("count", 3);
  }

  /** Takes the weighted sum of the last few integers, the first multiplier on the newest. */
  private static double weigh(Sheet s, double[] a, double[] past, int from) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * past[from + (s.errs("seed-order") ? i : a.length - 1 - i)];
    }
    return sum;
  }

  private static double push(double[] past, int from, int length, double newest) {
    System.arraycopy(past, from + 1, past, from, length - 1);
    past[from + length - 1] = newest;
    return newest;
  }

  private static Problem mrg(Draw d) {
    int order = d.between(2, 3);
    double m = d.of(13, 17, 31, 61, 97, 101, 1009);
    double[] a =
        DoubleStream.generate(() -> d.between(1, 12) * (d.oneIn(3) ? -1 : 1))
            .limit(order)
            .toArray();
    double[] seeds = DoubleStream.generate(() -> d.between(1, (int) m - 1)).limit(order).toArray();
    return Problem.chained(
            3,
            s -> {
              double[] past = s.memory(seeds);
              double sum = s.integer("sum", weigh(s, a, past, 0));
              divide(s, push(past, 0, order, s.integer("state", mod(s, sum, m))), m);
            })
        .with("a", a)
        .with("m", m)
        .with("seeds", seeds)
        .with("count", 3);
  }

  private static Problem mrg32k3a(Draw d) {
    int most = (int) d.of(20, 1000, 99_999);
    double[] seeds = DoubleStream.generate(() -> d.between(1, most)).limit(6).toArray();
    int count = d.between(2, 3);
    return Problem.chained(
            count,
            s -> {
              double[] past = s.memory(seeds);
              double x = mod(s, weigh(s, new double[] {0, 1403580, -810728}, past, 0), M1);
              double y = mod(s, weigh(s, new double[] {527612, 0, -1370589}, past, 3), M2);
              double first = push(past, 0, 3, s.integer("first", x));
              double second = push(past, 3, 3, s.integer("second", y));
              double state = s.integer("state", mod(s, first - second, M1));
              divide(s, state == 0 ? M1 : state, M1 + 1);
            })
        .with("seeds", seeds)
        .with("count", count);
  }
}
