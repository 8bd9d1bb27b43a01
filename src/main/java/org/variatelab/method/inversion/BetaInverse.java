package org.variatelab.method.inversion;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Laws;

/** The beta distribution, by numerical inversion. */
public final class BetaInverse implements Method {
  private static final Parameter.Real ALPHA =
      Parameter.real("alpha", "Shape α", "Larger pulls towards 1");
  private static final Parameter.Real BETA =
      Parameter.real("beta", "Shape β", "Larger pulls towards 0");

  private static final Step X =
      Step.variate(
          "F^{-1}(<r>)", "No formula gives this for most shapes. Search the CDF between 0 and 1.");

  @Override
  public About about() {
    return new About(
        "beta-inverse",
        "Beta, by inversion",
        "A share between 0 and 1, from a search along its CDF.",
        "F(\\vx{X}) = \\rn{R}");
  }

  @Override
  public Example example() {
    return new Example(Map.of("alpha", "2", "beta", "5"), "0.7965 0.1306 0.4357");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ALPHA, BETA);
  }

  @Override
  public List<Step> steps() {
    return List.of(NewtonSearch.GUESS, X);
  }

  @Override
  public Model bind(Arguments arguments) {
    return bound(
        arguments.between(ALPHA, NumericalInversion.LEAST_SHAPE, NumericalInversion.MOST_SHAPE),
        arguments.between(BETA, NumericalInversion.LEAST_SHAPE, NumericalInversion.MOST_SHAPE));
  }

  private static Bound bound(double first, double second) {
    return new Bound(first, second, new NewtonSearch(BetaDistribution.of(first, second)), X);
  }

  private record Bound(double first, double second, NewtonSearch search, Step found)
      implements NumericalInversion {
    @Override
    public void generate(Run run) {
      run.output(X, search.solve(run, run.draw()));
    }

    @Override
    public Law law() {
      return Laws.of(search.law(), 0.0, 1.0);
    }

    @Override
    public List<Mistake> mistakes() {
      return List.of(
          wrongTail(),
          Mistake.following(
              bound(/* first= */ second, /* second= */ first),
              Causes.SHAPES_SWAPPED,
              "This is what swapping α and β gives. α goes with x, and β with 1 − x."));
    }
  }
}
