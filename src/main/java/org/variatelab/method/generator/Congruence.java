package org.variatelab.method.generator;

import java.math.BigInteger;
import java.util.Set;
import java.util.TreeSet;

/** The map X ← (aX + c) mod m, with its period worked out and never walked. */
record Congruence(BigInteger a, BigInteger c, BigInteger m) {

  /**
   * Where a seed leads.
   *
   * @param tail how many integers, the seed included, come before the cycle
   */
  record Orbit(int tail, BigInteger period) {}

  BigInteger next(BigInteger x) {
    return a.multiply(x).add(c).mod(m);
  }

  /** The integer that many steps on, by repeated squaring of the map. */
  BigInteger jump(BigInteger from, BigInteger steps) {
    BigInteger x = from;
    Congruence power = this;
    for (int bit = 0; bit < steps.bitLength(); bit++) {
      x = steps.testBit(bit) ? power.next(x) : x;
      power = new Congruence(power.a.pow(2).mod(m), power.next(power.c), m);
    }
    return x;
  }

  /** Every period divides m·φ(m), so primes are taken out of that while it still returns. */
  Orbit orbit(BigInteger seed) {
    // No tail is longer than the highest power of a prime in m.
    BigInteger onCycle = jump(seed, BigInteger.valueOf(m.bitLength()));
    BigInteger period = m.multiply(m);
    Set<BigInteger> primes = new TreeSet<>();
    for (BigInteger prime : Factors.primes(m)) {
      period = period.divide(prime).multiply(prime.subtract(BigInteger.ONE));
      primes.add(prime);
      primes.addAll(Factors.primes(prime.subtract(BigInteger.ONE)));
    }
    for (BigInteger prime : primes) {
      while (period.mod(prime).signum() == 0
          && jump(onCycle, period.divide(prime)).equals(onCycle)) {
        period = period.divide(prime);
      }
    }
    int tail = 0;
    for (BigInteger x = seed; !jump(x, period).equals(x); x = next(x)) {
      tail++;
    }
    return new Orbit(tail, period);
  }
}
