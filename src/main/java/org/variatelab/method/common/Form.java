package org.variatelab.method.common;

import java.util.List;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Parameter.Option;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;

/** Whether a formula takes the logarithm of 1 − R or of R. Both are uniform, so both are taught. */
public enum Form {
  ONE_MINUS_R,
  R;

  public static final Parameter.Choice PARAMETER =
      new Parameter.Choice(
          "form",
          "Formula uses",
          "",
          List.of(Option.of("1-r", "ln(1 − R)"), Option.of("r", "ln R")));

  /** The same choice, for a formula that has no logarithm. */
  public static final Parameter.Choice PLAIN_PARAMETER =
      new Parameter.Choice(
          "form", "Formula uses", "", List.of(Option.of("1-r", "1 − R"), Option.of("r", "R")));

  /** The same, for a method whose textbook formula takes R. */
  public static final Parameter.Choice R_FIRST =
      new Parameter.Choice(
          "form", "Formula uses", "", List.of(Option.of("r", "R"), Option.of("1-r", "1 − R")));

  public static final Step COMPLEMENT =
      Step.real(
              "complement",
              "Complement 1 − R",
              "1 - \\rn{R}",
              "1 - <r>",
              "If \\(\\r"
                  + "n{R}\\) is the probability to the left of \\(\\vx{X}\\), this is the"
                  + " probability to its right.")
          .asDifference();
  public static final Step LOG_OF_COMPLEMENT =
      Step.real(
          "log",
          "Logarithm ln(1 − R)",
          "\\ln(1 - \\rn{R})",
          "\\ln(<complement>)",
          "The natural logarithm undoes the \\(e\\) in the CDF. Below 1 it is negative.");
  public static final Step LOG_OF_R =
      Step.real(
          "log",
          "Logarithm ln R",
          "\\ln(\\rn{R})",
          "\\ln(<r>)",
          "\\(\\rn{R}\\) is as uniform as \\(1 - \\rn{R}\\), so it can stand in for it.");

  public static Form of(Arguments arguments) {
    return arguments.choice(PARAMETER).equals("r") ? R : ONE_MINUS_R;
  }

  /** Works out ln(1 − r) or ln r. */
  public double log(Run run, double r) {
    if (this == R) {
      return run.value(LOG_OF_R, Math.log(r));
    }
    double complement = run.value(COMPLEMENT, Decimals.complement(r));
    // Subtracting a tiny r loses its digits. They can be had back unless a hand changed the value.
    boolean recover = r < 1e-4 && complement == 1 - r;
    return run.value(LOG_OF_COMPLEMENT, recover ? Math.log1p(-r) : Math.log(complement));
  }

  /** Works out 1 − r, or leaves r as it is. */
  public double tail(Run run, double r) {
    return this == R ? r : run.value(COMPLEMENT, Decimals.complement(r));
  }

  /** The same, where it is not a line of the working. */
  public double uniform(double r) {
    return this == R ? r : Decimals.complement(r);
  }

  /** The convention, for a formula that has no logarithm of its own. */
  public Convention plainConvention(Model inThisForm) {
    return new Convention(
        Causes.LN_R,
        this == R ? "with R in place of 1 − R" : "with 1 − R in place of R",
        inThisForm);
  }

  public Form other() {
    return this == R ? ONE_MINUS_R : R;
  }

  /** Describes this form to a student who was expected to use the other. */
  public Convention convention(Model inThisForm) {
    String description =
        this == R ? "with ln R in place of ln(1 − R)" : "with ln(1 − R) in place of ln R";
    return new Convention(Causes.LN_R, description, inThisForm);
  }

  public Mistake log10(Model model) {
    return log10(model, logStep());
  }

  /** The same mistake at any step that takes a logarithm. */
  public static Mistake log10(Model model, Step logarithm) {
    return Mistake.at(
        model,
        logarithm,
        Causes.LOG10,
        "This is what log₁₀ gives; the formula needs ln. On a calculator that is the ln key, not"
            + " log.",
        (right, known) -> right / Math.log(10));
  }

  public Mistake positiveLog(Model model) {
    return Mistake.shownAt(
        model,
        logStep(),
        Causes.SIGN,
        "This looks like the logarithm without its minus sign. The logarithm of a number below 1 is"
            + " negative.",
        (right, known) -> -right);
  }

  public static Mistake uncomplemented(Model model) {
    return Mistake.shownAt(
        model,
        COMPLEMENT,
        Causes.NO_COMPLEMENT,
        "This is R itself. If your course takes ln R, leave this box empty.",
        (right, known) -> known.of(Step.DRAW));
  }

  private Step logStep() {
    return this == R ? LOG_OF_R : LOG_OF_COMPLEMENT;
  }
}
