package org.variatelab.method.rejection;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Run;
import org.variatelab.engine.Sampler;
import org.variatelab.engine.Step;
import org.variatelab.figure.Axis;
import org.variatelab.input.InputException;
import org.variatelab.method.common.Laws;

/** The beta distribution, by rejection under a flat envelope. */
public final class BetaRejection implements Method {
  private static final int MOST_SHAPE = 300;
  private static final int MOST_BOUND = 1_000;

  private static final Parameter.Real ALPHA = Parameter.real("alpha", "Shape α", "At least 1");
  private static final Parameter.Real BETA = Parameter.real("beta", "Shape β", "At least 1");
  private static final Parameter.Real BOUND =
      Parameter.real("bound", "Bound M", "Blank takes the peak").optional();

  private static final Step A = Step.given("alpha", "\\alpha");
  private static final Step B = Step.given("beta", "\\beta");
  private static final Step C = Step.given("constant", "c");
  private static final Step MODE = Step.given("mode", "m");
  private static final Step RISING = Step.aside("rising").repeated();
  private static final Step FALLING = Step.aside("falling").repeated();
  private static final Step PEAK =
      Step.real(
              "bound",
              "Bound M",
              "M",
              "<constant>*<mode>^{<alpha> - 1}*(1 - <mode>)^{<beta> - 1}",
              "This is the density at its mode \\(m = (\\alpha - 1)/(\\alpha + \\beta - 2)\\). The"
                  + " constant \\(c\\) makes its area 1.")
          .setup();
  private static final Step GIVEN_BOUND = Step.given("bound", "M");
  private static final EnvelopeRejection.Parts PARTS =
      new EnvelopeRejection.Parts(
          Step.given("candidate", "Y"),
          Step.real(
                  "density",
                  "Density f(Y)",
                  "f(Y)",
                  "<constant>*<candidate>^{<alpha> - 1}*(1 - <candidate>)^{<beta> - 1}",
                  "The first number of the pair is the candidate \\(Y\\).")
              .repeated(),
          Step.real(
                  "height",
                  "Height",
                  "H",
                  "<test>*<bound>",
                  "The second number picks a height between 0 and \\(M\\).")
              .repeated());

  @Override
  public About about() {
    return new About(
        "beta-rejection",
        "Beta, by rejection",
        "A share between 0 and 1, from points thrown at a box.",
        "\\vx{X} = \\rn{R_1}, \\text{ once } \\rn{R_2}\\,M \\lt f(\\rn{R_1})");
  }

  @Override
  public Example example() {
    return new Example(
        Map.of("alpha", "2", "beta", "3"),
        "0.7965 0.6597 0.4357 0.7696 0.2134 0.1758 0.9321 0.4146 0.6129 0.1306");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ALPHA, BETA, BOUND);
  }

  @Override
  public List<Step> steps() {
    return List.of(
        PEAK, PARTS.density(), PARTS.height(), EnvelopeRejection.ACCEPT, EnvelopeRejection.X);
  }

  @Override
  public Model bind(Arguments arguments) {
    Density density =
        Density.of(arguments.between(ALPHA, 1, MOST_SHAPE), arguments.between(BETA, 1, MOST_SHAPE));
    double peak = density.at(Sampler.unrecorded(), density.mode());
    if (!arguments.has(BOUND)) {
      return new Bound(density, peak, false, false);
    }
    if (arguments.between(BOUND, 0, MOST_BOUND) < peak * (1 - 1e-12)) {
      throw new InputException(
          BOUND.name(),
          "This bound dips under the density, whose peak is "
              + Digits.plain(peak, 6)
              + ". The variates near the peak would be too rare. Give at least that.");
    }
    return new Bound(density, arguments.number(BOUND), true, false);
  }

  private record Density(double alpha, double beta, double constant) {
    static Density of(double alpha, double beta) {
      return new Density(alpha, beta, StrictMath.exp(-LogBeta.value(alpha, beta)));
    }

    double mode() {
      return alpha + beta == 2 ? 0.5 : (alpha - 1) / (alpha + beta - 2);
    }

    double at(Run run, double y) {
      return run.jot(C, constant)
          * run.jot(RISING, StrictMath.pow(y, alpha - 1))
          * run.jot(FALLING, StrictMath.pow(1 - y, beta - 1));
    }
  }

  private record Bound(Density target, double bound, boolean boundGiven, boolean testFirst)
      implements EnvelopeRejection {
    @Override
    public void generate(Run run) {
      run.note(A, target.alpha());
      run.note(B, target.beta());
      run.note(C, target.constant());
      run.note(MODE, target.mode());
      double peak =
          boundGiven || run.way(MODE, 2) == 0
              ? bound
              : target.at(run, run.jot(MODE, target.mode()));
      new Bound(target, run.value(boundGiven ? GIVEN_BOUND : PEAK, peak), boundGiven, testFirst)
          .tryPairs(run);
    }

    private void tryPairs(Run run) {
      EnvelopeRejection.super.generate(run);
    }

    @Override
    public Parts parts() {
      return PARTS;
    }

    @Override
    public double candidate(Run run, double r) {
      run.note(PARTS.candidate(), r);
      return r;
    }

    @Override
    public double density(Run run, double y) {
      return target.at(run, y);
    }

    @Override
    public double envelope(double y) {
      return bound;
    }

    @Override
    public double ceiling(Run run, double y) {
      return bound;
    }

    @Override
    public EnvelopeRejection inOtherOrder() {
      return new Bound(target, bound, boundGiven, !testFirst);
    }

    @Override
    public Axis across() {
      return Axis.linear("Candidate Y", 0, 1);
    }

    @Override
    public Law law() {
      return Laws.of(BetaDistribution.of(target.alpha(), target.beta()), 0.0, 1.0);
    }

    @Override
    public double numbersPerValue() {
      return 2 * bound;
    }

    @Override
    public List<Mistake> mistakes() {
      return commonMistakes();
    }
  }
}
