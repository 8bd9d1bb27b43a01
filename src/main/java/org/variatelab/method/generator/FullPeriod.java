package org.variatelab.method.generator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.variatelab.figure.Table;
import org.variatelab.input.Words;

/** The conditions for a linear congruential generator's longest period, checked one by one. */
final class FullPeriod {
  private static final BigInteger FOUR = BigInteger.valueOf(4);
  private static final BigInteger EIGHT = BigInteger.valueOf(8);

  private final Congruence map;
  private final BigInteger seed;
  private final List<Table.Row> rows = new ArrayList<>();
  private int unmet;

  private FullPeriod(Congruence map, BigInteger seed) {
    this.map = map;
    this.seed = seed;
  }

  static Table table(Congruence map, BigInteger seed) {
    FullPeriod conditions = new FullPeriod(map, seed);
    String best =
        map.c().mod(map.m()).signum() == 0 ? conditions.multiplicative() : conditions.mixed();
    Congruence.Orbit orbit = map.orbit(seed);
    String tail =
        orbit.tail() == 0
            ? ""
            : ", after " + Words.count(orbit.tail(), "integer") + " outside the cycle";
    return new Table(
        "From this seed the period is " + Modular.spelt(orbit.period()) + tail,
        List.of("Condition for the longest period", "Here", "Met?"),
        conditions.rows,
        best);
  }

  /** Hull and Dobell's theorem. */
  private String mixed() {
    BigInteger m = map.m();
    BigInteger less = map.a().subtract(BigInteger.ONE);
    BigInteger shared = map.c().gcd(m);
    check("c and m share no factor", "gcd " + shared, shared.equals(BigInteger.ONE));
    for (BigInteger prime : Factors.primes(m)) {
      divides("The prime " + prime + " divides m, so it must divide a − 1", prime, less);
    }
    if (m.mod(FOUR).signum() == 0) {
      divides("4 divides m, so it must divide a − 1", FOUR, less);
    } else {
      check("If 4 divides m, it must divide a − 1", "4 does not divide m", true);
    }
    return unmet == 0
        ? "All are met, so every seed has the full period m = " + Modular.spelt(m) + "."
        : shortfall() + ", so no seed has the full period m = " + Modular.spelt(m) + ".";
  }

  private String multiplicative() {
    BigInteger m = map.m();
    if (m.bitCount() == 1 && m.bitLength() > 4) {
      BigInteger left = map.a().mod(EIGHT);
      check("The seed is odd", "the seed is " + seed, seed.testBit(0));
      check("a mod 8 is 3 or 5", "a mod 8 = " + left, left.intValue() == 3 || left.intValue() == 5);
      return "With c = 0 and m a power of 2, the longest period is m/4 = "
          + Modular.spelt(m.shiftRight(2))
          + ". "
          + outcome();
    }
    BigInteger most = m.subtract(BigInteger.ONE);
    if (!Factors.isPrime(m)) {
      check("m is prime", Factors.primes(m).first() + " divides it", false);
      return "With c = 0, only a prime m can have the period m − 1. " + outcome();
    }
    check("m is prime", "it is", true);
    check(
        "Neither the seed nor a mod m is 0",
        "the seed is " + seed,
        seed.multiply(map.a()).mod(m).signum() != 0);
    for (BigInteger prime : Factors.primes(most)) {
      BigInteger power = map.a().modPow(most.divide(prime), m);
      check(
          "a to the power (m − 1)/" + prime + ", mod m, is not 1",
          "it is " + power,
          !power.equals(BigInteger.ONE));
    }
    return "With c = 0 and m prime, the longest period is m − 1 = "
        + Modular.spelt(most)
        + ". There is a power to try for each prime in m − 1. "
        + outcome();
  }

  private String outcome() {
    return unmet == 0 ? "All are met." : shortfall() + ".";
  }

  private String shortfall() {
    return Words.count(unmet, "condition is", "conditions are") + " not met";
  }

  private void divides(String condition, BigInteger divisor, BigInteger less) {
    check(condition, "a − 1 = " + less, less.mod(divisor).signum() == 0);
  }

  private void check(String condition, String here, boolean met) {
    unmet += met ? 0 : 1;
    rows.add(Modular.line(condition, here, met ? "✓ yes" : "✕ no"));
  }
}
