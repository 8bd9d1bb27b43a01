package org.variatelab.method.generator;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A lattice of whole vectors in two or three dimensions, reduced exactly to its shortest basis. */
final class Lattice {

  /** A vector of the lattice. */
  record Vector(List<BigInteger> parts) {
    static Vector of(BigInteger... parts) {
      return new Vector(List.of(parts));
    }

    BigInteger dot(Vector other) {
      return IntStream.range(0, parts.size())
          .mapToObj(i -> parts.get(i).multiply(other.parts.get(i)))
          .reduce(BigInteger.ZERO, BigInteger::add);
    }

    BigInteger square() {
      return dot(this);
    }

    Vector less(BigInteger times, Vector other) {
      return new Vector(
          IntStream.range(0, parts.size())
              .mapToObj(i -> parts.get(i).subtract(times.multiply(other.parts.get(i))))
              .toList());
    }

    /** This or its opposite, whichever starts with a positive part. */
    Vector forwards() {
      boolean backwards =
          parts.stream()
                  .mapToInt(BigInteger::signum)
                  .filter(sign -> sign != 0)
                  .findFirst()
                  .orElse(1)
              < 0;
      return backwards ? less(BigInteger.TWO, this) : this;
    }

    double at(int index) {
      return parts.get(index).doubleValue();
    }

    String text() {
      return parts.stream()
          .map(part -> part.toString().replace('-', '−'))
          .collect(Collectors.joining(", ", "(", ")"));
    }
  }

  private final List<Vector> spanning;
  private final List<Vector> basis;
  private final List<Vector> improvements = new ArrayList<>();

  /** Greedy reduction, which is exact up to four dimensions (Nguyen and Stehlé, 2009). */
  Lattice(List<Vector> spanning) {
    this.spanning = spanning;
    basis = new ArrayList<>(spanning);
    sort();
    do {
      for (boolean shorter = true; shorter; ) {
        Vector first = basis.get(0);
        shorter =
            replace(1, basis.get(1).less(nearest(first.dot(basis.get(1)), first.square()), first));
      }
    } while (basis.size() == 3 && replace(2, thirdLessThePlane()));
  }

  /** The vectors s with s₁ + a·s₂ + a²·s₃ = 0 mod m, each normal to a family of lines or planes. */
  static Lattice dual(BigInteger a, BigInteger m, int dimension) {
    BigInteger zero = BigInteger.ZERO;
    BigInteger one = BigInteger.ONE;
    return new Lattice(
        dimension == 2
            ? List.of(Vector.of(m, zero), Vector.of(a.negate(), one))
            : List.of(
                Vector.of(m, zero, zero),
                Vector.of(a.negate(), one, zero),
                Vector.of(a.pow(2).mod(m).negate(), zero, one)));
  }

  /** Shortest first. */
  List<Vector> basis() {
    return basis;
  }

  /** Each vector that was the shortest so far. */
  List<Vector> improvements() {
    return improvements;
  }

  /**
   * Other vectors that a search by hand may stop at: small sums of the first two, or of the
   * shortest two.
   */
  List<Vector> others() {
    return Stream.of(spanning, basis)
        .flatMap(
            pair ->
                IntStream.rangeClosed(-2, 2)
                    .mapToObj(times -> pair.get(1).less(BigInteger.valueOf(times), pair.get(0))))
        .toList();
  }

  Vector shortest() {
    return improvements.get(improvements.size() - 1);
  }

  private Vector thirdLessThePlane() {
    Vector u = basis.get(0);
    Vector v = basis.get(1);
    Vector w = basis.get(2);
    BigInteger determinant = u.square().multiply(v.square()).subtract(u.dot(v).pow(2));
    BigInteger along =
        nearest(w.dot(v).multiply(u.square()).subtract(w.dot(u).multiply(u.dot(v))), determinant);
    return IntStream.rangeClosed(-1, 1)
        .mapToObj(off -> w.less(along.add(BigInteger.valueOf(off)), v))
        .map(rest -> rest.less(nearest(rest.dot(u), u.square()), u))
        .min(Comparator.comparing(Vector::square))
        .orElseThrow();
  }

  private boolean replace(int index, Vector other) {
    if (other.square().compareTo(basis.get(index).square()) >= 0) {
      return false;
    }
    basis.set(index, other);
    sort();
    return true;
  }

  private void sort() {
    basis.sort(Comparator.comparing(Vector::square));
    if (improvements.isEmpty() || basis.get(0).square().compareTo(shortest().square()) < 0) {
      improvements.add(basis.get(0).forwards());
    }
  }

  private static BigInteger nearest(BigInteger above, BigInteger below) {
    return new BigDecimal(above)
        .divide(new BigDecimal(below), 0, RoundingMode.HALF_EVEN)
        .toBigInteger();
  }
}
