package org.variatelab.method.common;

import org.variatelab.engine.Decimals;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;

/** The standard Cauchy quantile, tan(π(R − ½)). */
public final class Tangent {
  public static final Step PI = Step.given("pi", "\\pi");
  public static final String WHY_INFINITE = "the tangent of a right angle has no finite value";

  private Tangent() {}

  /** The angle for a random number, in radians. */
  public static double angle(Run run, double r) {
    return Constants.angle(run, Constants.pi(run) * (r - 0.5));
  }

  /** Takes r too, because an angle next to a right one has lost the digits that matter. */
  public static double of(double angle, double r) {
    double toEnd = r < 0.5 ? r : Decimals.complement(r);
    return toEnd < 1e-4 && angle == Math.PI * (r - 0.5)
        ? Math.copySign(1 / StrictMath.tan(Math.PI * toEnd), angle)
        : StrictMath.tan(angle);
  }

  /** The same tangent from a calculator that is set to degrees. */
  public static Mistake inDegrees(Model model, Step tangent) {
    return Mistake.at(
        model,
        tangent,
        Causes.DEGREES,
        "This is what a calculator in degree mode gives. The angle is in radians.",
        (right, known) -> Math.tan(Math.toRadians(Math.atan(right))));
  }
}
