package org.variatelab.method.inversion;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Form;
import org.variatelab.method.common.Laws;

/** The Pareto distribution, by inversion. */
public final class Pareto implements Method {
  private static final Parameter.Real SCALE =
      Parameter.real("scale", "Scale k", "The least value").mustBePositive();
  private static final Parameter.Real SHAPE =
      Parameter.real("shape", "Shape β", "Smaller is a heavier tail").mustBePositive();

  private static final Step K = Step.given("scale", "k");
  private static final Step BETA = Step.given("shape", "\\beta");
  private static final Step POWER =
      Step.real(
              "power",
              "Exponent 1/β",
              "1/\\beta",
              "1/<shape>",
              "The tail falls as the power \\(\\beta\\), so undoing it takes the power"
                  + " \\(1/\\beta\\).")
          .setup();
  private static final String ROOT_WHY = "This is the ratio of the least value to the variate.";
  private static final Step ROOT =
      Step.real("root", "After the power", "W", "(<complement>)^{<power>}", ROOT_WHY);
  private static final Step ROOT_OF_R =
      Step.real("root", "After the power", "W", "<r>^{<power>}", ROOT_WHY);
  private static final Step RECIPROCAL = Step.aside("reciprocal");
  private static final Step X =
      Step.variate(
          "\\frac{<scale>}{<root>}", "Dividing by a number below 1 gives a value above \\(k\\).");

  private static final Cause MULTIPLIED =
      new Cause("multiplied", "Multiplied in place of dividing");

  @Override
  public About about() {
    return new About(
        "pareto",
        "Pareto",
        "Sizes of which most are small and a few are huge.",
        "\\vx{X} = \\frac{k}{(1 - \\rn{R})^{1/\\beta}}");
  }

  @Override
  public Example example() {
    return new Example(Map.of("scale", "4", "shape", "2.5"), "0.6129 0.1758 0.9321");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SCALE, SHAPE, Form.PLAIN_PARAMETER);
  }

  @Override
  public List<Step> steps() {
    return List.of(Form.COMPLEMENT, POWER, ROOT, X);
  }

  @Override
  public String rule(Arguments arguments) {
    return Form.of(arguments) == Form.R
        ? about().rule().replace("(1 - \\rn{R})", "\\rn{R}")
        : about().rule();
  }

  @Override
  public Model bind(Arguments arguments) {
    return new Bound(arguments.number(SCALE), arguments.number(SHAPE), Form.of(arguments));
  }

  private record Bound(double scale, double shape, Form form) implements Inversion {
    @Override
    public void generate(Run run) {
      double tail = form.tail(run, run.draw());
      double power = run.value(POWER, 1 / run.given(BETA, shape));
      double root = run.value(form == Form.R ? ROOT_OF_R : ROOT, Math.pow(tail, power));
      double least = run.given(K, scale);
      boolean byNegativePower = run.way(RECIPROCAL, 2) == 1;
      run.output(X, byNegativePower ? least * run.jot(RECIPROCAL, 1 / root) : least / root);
    }

    @Override
    public Law law() {
      return Laws.of(ParetoDistribution.of(scale, shape), scale);
    }

    @Override
    public String whyInfinite() {
      return "the formula then divides by 0";
    }

    @Override
    public List<Convention> conventions() {
      return List.of(
          new Convention(
              Causes.LN_R,
              form == Form.R ? "with 1 − R in place of R" : "with R in place of 1 − R",
              new Bound(scale, shape, form.other())));
    }

    @Override
    public List<Mistake> rarerMistakes() {
      return List.of(
          Mistake.at(
              this,
              form == Form.R ? ROOT_OF_R : ROOT,
              Causes.NO_ROOT,
              "This is what comes of leaving out the power 1/β.",
              (right, known) -> Math.pow(right, shape)));
    }

    @Override
    public List<Mistake> mistakes() {
      return List.of(
          Mistake.following(
              new Bound(/* scale= */ shape, /* shape= */ scale, form),
              Causes.SHAPE_SCALE,
              "This is what swapping the shape and the scale gives. The scale is the least value,"
                  + " and the shape goes in the exponent."),
          Mistake.at(
              this,
              POWER,
              Weibull.POWER_NOT_ROOT,
              "This is what the power β gives; undoing the CDF needs 1/β.",
              (right, known) -> shape),
          Mistake.at(
              this,
              X,
              MULTIPLIED,
              "This is what multiplying the scale by the root gives. A Pareto variate is never"
                  + " below its scale, so divide.",
              (right, known) -> scale * known.of(ROOT)));
    }
  }
}
