package org.variatelab.marking.simulated;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;

/** How one simulated student writes numbers down. */
public final class Paper {
  private record Habit(int digits, boolean significant, RoundingMode mode) {
    static Habit any(Random random) {
      int kind = random.nextInt(6);
      RoundingMode rounding = random.nextBoolean() ? RoundingMode.HALF_UP : RoundingMode.HALF_EVEN;
      return new Habit(
          kind < 4 ? 2 + kind : kind - 1,
          kind >= 4,
          random.nextBoolean() ? rounding : RoundingMode.DOWN);
    }

    BigDecimal write(double value) {
      BigDecimal number = new BigDecimal(value, new MathContext(12));
      if (number.signum() == 0) {
        return BigDecimal.ZERO;
      }
      int wholeDigits = number.precision() - number.scale();
      BigDecimal written = number.setScale(significant ? digits - wholeDigits : digits, mode);
      while (written.precision() < (written.scale() < 2 ? 3 : 2) || written.signum() == 0) {
        written = number.setScale(written.scale() + 1, mode);
      }
      return written;
    }
  }

  private final Random random;
  private final Habit habit;
  private final double share;
  private final boolean fickle;

  private Paper(Random random, double share, boolean fickle) {
    this.random = random;
    this.habit = Habit.any(random);
    this.share = share;
    this.fickle = fickle;
  }

  /** Keeps everything in the calculator. */
  public static Paper exact(Random random) {
    return new Paper(random, 0, false);
  }

  /** Keeps to one habit, for all intermediates or for about half of them. */
  public static Paper steady(Random random) {
    return new Paper(random, random.nextBoolean() ? 1 : 0.5, false);
  }

  /** Takes a new habit at every step. */
  public static Paper fickle(Random random) {
    return new Paper(random, 1, true);
  }

  double note(double value) {
    return random.nextDouble() < share && Double.isFinite(value) ? always(value) : value;
  }

  /** For a loop, in which a person treats every round alike. */
  double always(double value) {
    return share == 0 ? value : (fickle ? Habit.any(random) : habit).write(value).doubleValue();
  }

  public String answer(double value) {
    return (fickle ? Habit.any(random) : habit).write(value).toPlainString();
  }
}
