package org.variatelab.formula;

import java.util.Locale;
import org.variatelab.input.Words;

/** One end of a range, with how it was written. */
public record End(double value, String tex) {
  public static final End BELOW_ALL = new End(Double.NEGATIVE_INFINITY, "-\\infty");
  public static final End ABOVE_ALL = new End(Double.POSITIVE_INFINITY, "\\infty");

  /** Further out, a double cannot resolve a density near the end. */
  private static final double FURTHEST = 1e12;

  /** Reads a number, a formula such as pi/2, or inf. */
  public static End read(String text, Notation notation) {
    String bare = Notation.fold(text).replace(" ", "").toLowerCase(Locale.ROOT);
    if (bare.matches("[-+]?(?:inf|oo)")) {
      return bare.startsWith("-") ? BELOW_ALL : ABOVE_ALL;
    }
    Formula formula =
        Formula.read(text, new Notation(notation.field(), "", notation.decimalMark()));
    if (!(Math.abs(formula.at(0)) <= FURTHEST)) {
      throw notation.fault(
          "The end " + Words.quote(text) + " must lie within ±1e12, or be inf. Try other units.");
    }
    return new End(formula.at(0) + 0.0, formula.tex("").replace("\\frac", "\\tfrac"));
  }

  public boolean isFinite() {
    return Double.isFinite(value);
  }
}
