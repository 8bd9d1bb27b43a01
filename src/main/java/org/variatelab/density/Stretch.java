package org.variatelab.density;

import java.util.stream.DoubleStream;
import org.variatelab.formula.Piece;

/** A piece of a distribution that holds some of its probability. */
public sealed interface Stretch permits DensityStretch, CdfStretch {
  Piece piece();

  /** The probability of all the pieces before it. */
  double below();

  /** The same, with its own. */
  double above();

  /**
   * The piece's own formula for F, which goes on past the piece's ends. NaN where it has no value.
   */
  double cdf(double x);

  double density(double x);

  /** The least x in the piece at which F reaches p. */
  double solve(double p);

  /** Points of the piece, in order, close enough together to show its shape. */
  DoubleStream landmarks();

  default double from() {
    return piece().from().value();
  }

  default double to() {
    return piece().to().value();
  }

  default double share() {
    return above() - below();
  }
}
