package org.variatelab.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;

/** Decides what is written down at each step, and so what the algorithm goes on with. */
@FunctionalInterface
public interface Hand {
  /** Writes every value as computed. */
  Hand EXACT = (step, occurrence, value, known) -> value;

  double write(Step step, int occurrence, double value, Known known);

  /** The same for an integer, which nobody rounds. */
  default BigInteger writeInteger(Slot slot, BigInteger value) {
    return value;
  }

  /** The same for a value that is only jotted down. */
  default double jot(Step step, double value) {
    return value;
  }

  /** Which way to go at a fork. */
  default int way(Step fork, int ways) {
    return 0;
  }

  /** Writes a student's own values where there are any, which carries their errors forward. */
  static Hand following(Map<Slot, ? extends Number> values) {
    if (values.isEmpty()) {
      return EXACT;
    }
    return new Hand() {
      @Override
      public double write(Step step, int occurrence, double value, Known known) {
        Number own = step.isWorked() ? values.get(new Slot(step.id(), occurrence)) : null;
        return own == null ? value : own.doubleValue();
      }

      @Override
      public BigInteger writeInteger(Slot slot, BigInteger value) {
        Number own = values.get(slot);
        return own == null ? value : new BigDecimal(own.toString()).toBigInteger();
      }
    };
  }

  @SuppressWarnings("ReferenceEquality")
  default Hand then(Hand next) {
    if (this == EXACT || next == EXACT) {
      return next == EXACT ? this : next;
    }
    Hand first = this;
    return new Hand() {
      @Override
      public double write(Step step, int occurrence, double value, Known known) {
        return next.write(step, occurrence, first.write(step, occurrence, value, known), known);
      }

      @Override
      public BigInteger writeInteger(Slot slot, BigInteger value) {
        return next.writeInteger(slot, first.writeInteger(slot, value));
      }

      @Override
      public double jot(Step step, double value) {
        return next.jot(step, first.jot(step, value));
      }

      @Override
      public int way(Step fork, int ways) {
        return Math.max(first.way(fork, ways), next.way(fork, ways));
      }
    };
  }
}
