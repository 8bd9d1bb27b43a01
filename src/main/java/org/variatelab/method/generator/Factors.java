package org.variatelab.method.generator;

import java.math.BigInteger;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** The primes in a number of up to 64 bits, by trial division and Pollard's rho. */
final class Factors {
  private static final int CERTAINTY = 60;
  private static final int TRIAL_DIVISORS = 1_000;
  private static final int STEPS_A_GCD = 64;

  private Factors() {}

  static boolean isPrime(BigInteger n) {
    return n.isProbablePrime(CERTAINTY);
  }

  static SortedSet<BigInteger> primes(BigInteger n) {
    SortedSet<BigInteger> primes = new TreeSet<>();
    BigInteger rest = n;
    while (!rest.equals(BigInteger.ONE)) {
      BigInteger prime = rest;
      while (!isPrime(prime)) {
        prime = divisor(prime);
      }
      primes.add(prime);
      rest = rest.divide(prime);
    }
    return primes;
  }

  private static BigInteger divisor(BigInteger composite) {
    for (int d = 2; d < TRIAL_DIVISORS; d++) {
      if (composite.mod(BigInteger.valueOf(d)).signum() == 0) {
        return BigInteger.valueOf(d);
      }
    }
    BigInteger found = composite;
    for (int shift = 1; found.equals(composite); shift++) {
      // A small number can lose all its factors within one batch.
      found = rho(composite, BigInteger.valueOf(shift), shift == 1 ? STEPS_A_GCD : 1);
    }
    return found;
  }

  private static BigInteger rho(BigInteger n, BigInteger shift, int batch) {
    UnaryOperator<BigInteger> next = x -> x.multiply(x).add(shift).mod(n);
    BigInteger slow = BigInteger.TWO;
    BigInteger fast = BigInteger.TWO;
    BigInteger product = BigInteger.ONE;
    while (product.gcd(n).equals(BigInteger.ONE)) {
      for (int i = 0; i < batch; i++) {
        slow = next.apply(slow);
        fast = next.apply(next.apply(fast));
        product = product.multiply(slow.subtract(fast)).mod(n);
      }
    }
    return product.gcd(n);
  }
}
