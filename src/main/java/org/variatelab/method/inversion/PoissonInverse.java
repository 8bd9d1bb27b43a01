package org.variatelab.method.inversion;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Method;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Step;
import org.variatelab.input.Limits;
import org.variatelab.method.common.Constants;

/** The Poisson distribution from one random number, by adding up its masses. */
public final class PoissonInverse implements Method {
  private static final Parameter.Real MEAN =
      Parameter.real("mean", "Mean α", "The expected count").mustBePositive();

  private static final Step ALPHA = Step.given("mean", "\\alpha");
  private static final Step NONE = Step.aside("none");
  private static final Step FIRST =
      MassSum.mass(
          "\\frac{e^{-<mean>}*<mean>^{<n>}}{<n>!}", "Only the first mass needs the whole formula.");
  private static final Step NEXT =
      MassSum.mass(
          "<previous>*\\frac{<mean>}{<n>}",
          "Each mass follows from the one before, with no factorial.");

  @Override
  public About about() {
    return new About(
        "poisson-inverse",
        "Poisson, by inversion",
        "A count of random events, from a single random number.",
        "\\vx{X} = \\text{the first } i \\text{ with } \\r"
            + "n{R} \\le \\sum_{j=0}^{i} \\frac{e^{-\\alpha}\\alpha^j}{j!}");
  }

  @Override
  public Example example() {
    return new Example(Map.of("mean", "2"), "0.7965 0.1758 0.4357");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MEAN);
  }

  @Override
  public List<Step> steps() {
    return MassSum.steps(FIRST);
  }

  @Override
  public Model bind(Arguments arguments) {
    double mean = arguments.between(MEAN, 0, Limits.NUMBERS_A_VARIATE);
    PoissonDistribution law = PoissonDistribution.of(mean);
    MassSum.Reach reaches =
        (count, r) ->
            r < 0.5
                ? r <= law.cumulativeProbability(count)
                : r < 1 && Decimals.complement(r) >= law.survivalProbability(count);
    double none = Math.exp(-mean);
    MassSum.Term whole =
        (run, count) ->
            run.jot(NONE, Constants.powerOfE(run, none)) * (law.probability(count) / none);
    return new MassSum(
        law,
        new MassSum.Rule(
            FIRST,
            NEXT,
            (run, count) -> mean / count,
            whole,
            reaches,
            run -> run.note(ALPHA, mean)),
        List.of());
  }
}
