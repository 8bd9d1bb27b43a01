package org.variatelab.method.common;

import org.variatelab.engine.Run;
import org.variatelab.engine.Step;

/** π, e and the normal quantile, as they are and as people remember them or look them up. */
public final class Constants {
  private static final Step BASE = Step.aside("e");
  private static final Step DEGREES = Step.aside("degrees").repeated();
  private static final Step TABLE = Step.aside("z-table");
  private static final double[] SHORT_PI = {3.14, 22 / 7.0, 3.142};
  private static final int IN_DEGREES = SHORT_PI.length + 1;
  private static final double[] SHORT_E = {2.718, 2.72};

  private Constants() {}

  public static double pi(Run run) {
    double pi = unrecordedPi(run);
    if (pi == Math.PI) {
      return run.given(Tangent.PI, pi);
    }
    run.note(Tangent.PI, pi);
    return pi;
  }

  /** The same, where no formula of the trace shows its value. */
  public static double unrecordedPi(Run run) {
    int way = run.way(Tangent.PI, IN_DEGREES + 1);
    return way == 0 || way == IN_DEGREES ? Math.PI : SHORT_PI[way - 1];
  }

  /** Some do without π, and write the angle down in degrees. */
  public static double angle(Run run, double radians) {
    return run.way(Tangent.PI, IN_DEGREES + 1) == IN_DEGREES
        ? Math.toRadians(run.jot(DEGREES, Math.toDegrees(radians)))
        : radians;
  }

  /** What a person gets for a power of e whose exact value is given. */
  public static double powerOfE(Run run, double exact) {
    int way = run.way(BASE, 1 + SHORT_E.length);
    return way == 0 ? exact : Math.pow(exact, Math.log(SHORT_E[way - 1]));
  }

  /** The quantile itself, or the entry of a two-decimal table on either side of it. */
  public static double zScore(Run run, double exact) {
    return switch (run.way(TABLE, 3)) {
      case 1 -> Math.floor(100 * exact) / 100;
      case 2 -> Math.ceil(100 * exact) / 100;
      default -> exact;
    };
  }
}
