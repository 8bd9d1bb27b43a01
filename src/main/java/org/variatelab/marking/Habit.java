package org.variatelab.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One way in which a person shortens a number when writing it down. */
record Habit(int digits, boolean significant, Habit.Rule rule) {
  /** What happens to the digits that are dropped. */
  enum Rule {
    HALF_UP,
    HALF_DOWN,
    CUT,
    /** A whole unit more or less: not a habit, but a bound on the effect of any. */
    UNIT_ABOVE,
    UNIT_BELOW
  }

  private static final int TABLED_POWERS = 22;
  private static final double[] POWERS =
      IntStream.rangeClosed(-TABLED_POWERS, TABLED_POWERS)
          .mapToDouble(p -> Double.parseDouble("1e" + p))
          .toArray();

  /** Keeps 0.29, which is a hair less in binary, from being cut to 0.28. */
  private static final double HAIR = 1e-7;

  /** Each list is one person's style, commonest first. People who round differ on a final 5. */
  static final List<List<Habit>> STYLES = styles();

  static final List<Habit> ALL = STYLES.stream().flatMap(List::stream).toList();
  static final List<Habit> ROUNDING =
      ALL.stream().filter(habit -> habit.rule == Rule.HALF_UP).toList();
  static final List<Habit> BOUNDS =
      List.of(new Habit(2, false, Rule.UNIT_ABOVE), new Habit(2, false, Rule.UNIT_BELOW));

  private static List<List<Habit>> styles() {
    List<List<Habit>> styles = new ArrayList<>();
    for (int digits : new int[] {4, 3, 2, 5}) {
      addStyles(styles, digits, false);
    }
    addStyles(styles, 3, true);
    addStyles(styles, 4, true);
    return List.copyOf(styles);
  }

  private static void addStyles(List<List<Habit>> styles, int digits, boolean significant) {
    styles.add(
        List.of(
            new Habit(digits, significant, Rule.HALF_UP),
            new Habit(digits, significant, Rule.HALF_DOWN)));
    styles.add(List.of(new Habit(digits, significant, Rule.CUT)));
  }

  /** Shortens the value, but to no fewer significant digits than those to be kept. */
  double apply(double value, int kept) {
    double size = Math.abs(value);
    if (!(size > 1e-290 && size < 1e290)) {
      return value;
    }
    int magnitude = magnitude(size);
    int decimals = Math.max(significant ? digits - 1 - magnitude : digits, kept - 1 - magnitude);
    boolean bound = rule == Rule.UNIT_ABOVE || rule == Rule.UNIT_BELOW;
    double scale =
        powerOfTen(bound ? Math.min(decimals, Math.max(3, kept) - 1 - magnitude) : decimals);
    double units =
        switch (rule) {
          case HALF_UP -> Math.floor(size * scale + 0.5 + HAIR);
          case HALF_DOWN -> Math.floor(size * scale + 0.5 - HAIR);
          case CUT -> Math.floor(size * scale + HAIR);
          case UNIT_ABOVE -> size * scale + 1;
          case UNIT_BELOW -> size * scale - 1;
        };
    return Math.copySign(units / scale, value);
  }

  /** The floor of log10, from the binary exponent: the search calls this in its innermost loop. */
  private static int magnitude(double size) {
    int estimate = (int) Math.floor(Math.getExponent(size) * 0.30102999566398);
    return size >= powerOfTen(estimate + 1) ? estimate + 1 : estimate;
  }

  static double powerOfTen(int power) {
    return Math.abs(power) <= TABLED_POWERS ? POWERS[power + TABLED_POWERS] : Math.pow(10, power);
  }
}
