package org.variatelab.method.rejection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.figure.Axis;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Constants;
import org.variatelab.method.common.Laws;
import org.variatelab.method.common.Tangent;

/** The standard normal distribution, by rejection under a Cauchy envelope. */
public final class NormalCauchy implements Method {
  /** The greatest ratio of the normal density to the Cauchy, which it has at ±1. */
  private static final double BOUND = Math.sqrt(2 * Math.PI / Math.E);

  private static final Step M = Step.given("bound", "M");
  private static final Step ANGLE = Step.aside("angle");
  private static final Step SQUARE = Step.aside("square").repeated();
  private static final Step HALF_SQUARE = Step.aside("half-square").repeated();
  private static final Step POWER = Step.aside("power").repeated();
  private static final Step ROOT = Step.aside("root");
  private static final Step ONE_MORE = Step.aside("one-more").repeated();
  private static final Step DIVISOR = Step.aside("divisor").repeated();
  private static final Step PROPOSAL = Step.aside("proposal").repeated();
  private static final Step ENVELOPE =
      Step.real(
              "envelope",
              "Envelope Mg(Y)",
              "M g(Y)",
              "\\frac{<bound>}{\\pi\\,(1 + <candidate>^2)}",
              "The Cauchy density \\(g\\), times \\(M = \\sqrt{2\\pi/e}\\), is nowhere below the"
                  + " normal one.")
          .repeated();
  private static final EnvelopeRejection.Parts PARTS =
      new EnvelopeRejection.Parts(
          Step.real(
                  "candidate",
                  "Candidate Y",
                  "Y",
                  "\\tan(\\pi\\,(<r> - 0.5))",
                  "The first number of the pair gives a Cauchy variate, by inversion.")
              .repeated(),
          Step.real(
                  "density",
                  "Density φ(Y)",
                  "\\varphi(Y)",
                  "\\frac{e^{-<candidate>^2/2}}{\\sqrt{2\\pi}}",
                  "This is the height of the normal density at the candidate.")
              .repeated(),
          Step.real(
                  "height",
                  "Height",
                  "H",
                  "<test>*<envelope>",
                  "The second number picks a height between 0 and the envelope.")
              .repeated());

  @Override
  public About about() {
    return new About(
        "normal-cauchy",
        "Normal, by rejection",
        "The bell curve, from Cauchy candidates.",
        "\\vx{X} = Y = \\tan\\bigl(\\pi(\\r"
            + "n{R_1} - \\tfrac12)\\bigr), \\text{ once } \\r"
            + "n{R_2}\\,M g(Y) \\lt \\varphi(Y)");
  }

  @Override
  public Example example() {
    return new Example(Map.of(), "0.8953 0.6597 0.6129 0.4357 0.2134 0.7696 0.4146 0.1758");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public List<Step> steps() {
    return List.of(
        PARTS.candidate(),
        PARTS.density(),
        ENVELOPE,
        PARTS.height(),
        EnvelopeRejection.ACCEPT,
        EnvelopeRejection.X);
  }

  @Override
  public Model bind(Arguments arguments) {
    return new Bound(false);
  }

  private record Bound(boolean testFirst) implements EnvelopeRejection {
    @Override
    public Parts parts() {
      return PARTS;
    }

    @Override
    public double candidate(Run run, double r) {
      return run.value(PARTS.candidate(), Tangent.of(run.value(ANGLE, Tangent.angle(run, r)), r));
    }

    @Override
    public double density(Run run, double y) {
      double power =
          Constants.powerOfE(
              run, StrictMath.exp(-run.jot(HALF_SQUARE, run.jot(SQUARE, y * y) / 2)));
      return run.jot(POWER, power) / run.jot(ROOT, Math.sqrt(2 * Constants.unrecordedPi(run)));
    }

    @Override
    public double envelope(double y) {
      return BOUND / (Math.PI * (1 + y * y));
    }

    @Override
    public double ceiling(Run run, double y) {
      run.note(M, BOUND);
      double divisor =
          run.jot(
              DIVISOR, Constants.unrecordedPi(run) * run.jot(ONE_MORE, 1 + run.jot(SQUARE, y * y)));
      double bound = run.jot(M, BOUND);
      boolean gFirst = run.way(PROPOSAL, 2) == 1;
      return run.value(ENVELOPE, gFirst ? bound * run.jot(PROPOSAL, 1 / divisor) : bound / divisor);
    }

    @Override
    public EnvelopeRejection inOtherOrder() {
      return new Bound(!testFirst);
    }

    @Override
    public Axis across() {
      return Axis.linear("Candidate Y", -5, 5);
    }

    @Override
    public Law law() {
      return Laws.of(NormalDistribution.of(0, 1));
    }

    @Override
    public double numbersPerValue() {
      return 2 * BOUND;
    }

    @Override
    public String whyInfinite() {
      return Tangent.WHY_INFINITE;
    }

    @Override
    public List<Mistake> rarerMistakes() {
      return List.of(
          Mistake.at(
              this,
              PARTS.height(),
              Causes.NO_PROPOSAL,
              "This is what the height R₂M gives. Under a curve, multiply by g(Y) too.",
              (right, known) -> known.of(TEST) * BOUND));
    }

    @Override
    public List<Mistake> mistakes() {
      List<Mistake> mistakes = new ArrayList<>(commonMistakes());
      mistakes.add(Tangent.inDegrees(this, PARTS.candidate()));
      return mistakes;
    }
  }
}
