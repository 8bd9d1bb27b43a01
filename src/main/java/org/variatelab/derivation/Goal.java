package org.variatelab.derivation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.variatelab.density.Density;
import org.variatelab.density.Stretch;

/** The function that a student is to derive, probed piece by piece. */
sealed interface Goal {
  /**
   * How many points of each piece are tried. Two textbook formulas that agree at all are the same.
   */
  int PROBES = 16;

  Density truth();

  /** The argument at which the distribution has got to the probability p. */
  double argument(double p);

  double expected(double argument);

  /** The true piece, counted from 0, that an argument belongs to or is nearest to. */
  int pieceOf(double argument);

  /** The arguments at which the true pieces begin and end. */
  List<Double> breaks();

  /** What a difference at this value is measured against. */
  double scale(double expected);

  /** Whether the function has anything to say here. */
  boolean admits(double argument);

  /** F(x). */
  record Cdf(Density truth) implements Goal {
    @Override
    public double argument(double p) {
      return truth.quantile(p);
    }

    @Override
    public double expected(double x) {
      return truth.cdf(x);
    }

    @Override
    public int pieceOf(double x) {
      return (int)
          Math.max(
              0, truth.stretches().stream().filter(stretch -> stretch.from() <= x).count() - 1);
    }

    @Override
    public List<Double> breaks() {
      return truth.corners();
    }

    @Override
    public double scale(double expected) {
      return 1;
    }

    @Override
    public boolean admits(double x) {
      return true;
    }
  }

  /** X as a function of R, or of 1 − R if mirrored. */
  record Inverse(Density truth, boolean mirrored) implements Goal {
    @Override
    public double argument(double p) {
      return mirrored ? 1 - p : p;
    }

    @Override
    public double expected(double r) {
      return truth.quantile(argument(r));
    }

    @Override
    public int pieceOf(double r) {
      return truth.pieceOf(argument(r));
    }

    @Override
    public List<Double> breaks() {
      return Stream.concat(Stream.of(0.0), truth.stretches().stream().map(Stretch::above))
          .map(this::argument)
          .toList();
    }

    @Override
    public double scale(double expected) {
      return truth.quantile(0.9)
          - truth.quantile(0.1)
          + Math.abs(expected - truth.quantile(0.5))
          + 1e-7 * Math.abs(expected);
    }

    @Override
    public boolean admits(double r) {
      return r > 0 && r < 1;
    }
  }

  /** Arguments spread evenly over a piece's probability, and clear of its ends. */
  default double[] probes(int piece) {
    Stretch stretch = truth().stretches().get(piece);
    return IntStream.range(0, PROBES)
        .mapToDouble(i -> argument(stretch.below() + stretch.share() * (i + 0.47) / PROBES))
        .filter(argument -> !breaks().contains(argument))
        .toArray();
  }
}
