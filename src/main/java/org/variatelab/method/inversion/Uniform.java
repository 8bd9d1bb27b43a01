package org.variatelab.method.inversion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Reversal;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.input.InputException;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Laws;

/** The uniform distribution on [a, b], by inversion. Notation follows Banks et al. */
public final class Uniform implements Method {
  private static final Parameter.Real LOWER = Parameter.real("a", "Lower end a", "");
  private static final Parameter.Real UPPER = Parameter.real("b", "Upper end b", "");

  private static final Step A = Step.given("a", "a");
  private static final Step B = Step.given("b", "b");
  private static final Step WIDTH =
      Step.real(
              "width",
              "Width b − a",
              "b - a",
              "<b> - <a>",
              "The interval is this many times as wide as \\([0, 1]\\).")
          .setup()
          .asDifference();
  private static final Step DISTANCE =
      Step.real(
          "distance",
          "Distance from a",
          "d",
          "<width>*<r>",
          "Go the fraction \\(\\rn{R}\\) of the way along the interval.");
  private static final Step X =
      Step.variate("<a> + <distance>", "The interval starts at \\(a\\), not at 0.");

  private static final Cause UPPER_AS_WIDTH =
      new Cause("upper-as-width", "Upper end taken for the width");

  @Override
  public About about() {
    return new About(
        "uniform",
        "Uniform",
        "Any value between two ends, all equally likely.",
        "\\vx{X} = a + (b - a)\\rn{R}");
  }

  @Override
  public Example example() {
    return new Example(Map.of("a", "3", "b", "8"), "0.4357 0.0422 0.7965");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(LOWER, UPPER);
  }

  @Override
  public List<Step> steps() {
    return List.of(WIDTH, DISTANCE, X);
  }

  @Override
  public Model bind(Arguments arguments) {
    double a = arguments.number(LOWER);
    double b = arguments.number(UPPER);
    if (b <= a) {
      throw new InputException(
          UPPER.name(),
          "The upper end b must be greater than the lower end a = " + Digits.full(a) + ".");
    }
    return new Bound(a, b);
  }

  private record Bound(double a, double b) implements Inversion {
    @Override
    public void generate(Run run) {
      double r = run.draw();
      double lower = run.given(A, a);
      double width = run.value(WIDTH, Decimals.sum(run.given(B, b), -lower));
      double distance = run.value(DISTANCE, width * r);
      run.output(X, Decimals.sum(lower, distance));
    }

    @Override
    public Law law() {
      return Laws.of(UniformContinuousDistribution.of(a, b), a, b);
    }

    @Override
    public Optional<Reversal> reversal() {
      return Optional.of(Reversals.uniform(this, a, b));
    }

    @Override
    public List<Mistake> rarerMistakes() {
      Cause halfWidth = new Cause("half-width", "Half the width taken for the whole");
      String explanation =
          "This is what half of the interval gives. A range m ± h runs from m − h, and is 2h wide.";
      return List.of(
          Mistake.at(this, WIDTH, halfWidth, explanation, (right, known) -> right / 2),
          Mistake.following(new Bound((a + b) / 2, b), halfWidth, explanation));
    }

    @Override
    public List<Mistake> mistakes() {
      return List.of(
          Mistake.at(
              this,
              X,
              Causes.NO_OFFSET,
              "This is what (b − a)R gives alone; the lower end a must be added.",
              (right, known) -> known.of(DISTANCE)),
          Mistake.at(
              this,
              WIDTH,
              UPPER_AS_WIDTH,
              "This is what comes of stretching R by b; the width of the interval is b − a.",
              (right, known) -> b));
    }
  }
}
