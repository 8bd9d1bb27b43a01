package org.variatelab.method.inversion;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Parameter.Option;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Form;
import org.variatelab.method.common.Laws;
import org.variatelab.method.common.Trials;

/** The geometric distribution, by inversion. Notation follows Banks et al. */
public final class Geometric implements Method {
  private static final double LEAST_CHANCE = 1e-6;
  private static final Parameter.Real CHANCE = Trials.CHANCE;
  private static final Parameter.Choice START =
      new Parameter.Choice(
          "start",
          "It counts",
          "",
          List.of(Option.of("0", "Failures, from 0"), Option.of("1", "Trials, from 1")));

  private static final Step FAILURE = Step.given("failure", "1 - p");
  private static final Step LOG_FAILURE =
      Step.real(
              "log-failure",
              "Logarithm ln(1 − p)",
              "\\ln(1 - p)",
              "\\ln(<failure>)",
              "Each further failure multiplies the tail by \\(1 - p\\), and so adds this to its"
                  + " logarithm.")
          .setup();
  private static final Step COMMON_LOG = Step.aside("common-log");
  private static final Step COMMON_LOG_FAILURE = Step.aside("common-log-failure");
  private static final Step RATIO =
      Step.real(
          "ratio",
          "Ratio of the logarithms",
          "Q",
          "\\frac{<log>}{<log-failure>}",
          "This is how many such factors it takes to bring the tail down to the random number.");
  private static final Step TRIALS =
      Step.exact(
          "trials",
          "Trials",
          "T",
          "\\lceil <ratio> \\rceil",
          "Trials come whole, so round up. There is always at least one.");
  private static final Step FAILURES =
      Step.exact(
          "x",
          "Variate X",
          "\\vx{X}",
          "<trials> - 1",
          "The last trial is the success. All the others are failures.");
  private static final Step ALL_TRIALS =
      Step.exact("x", "Variate X", "\\vx{X}", "<trials>", "The success itself is counted too.");

  private static final Step CERTAIN =
      Step.exact(
          "x",
          "Variate X",
          "\\vx{X}",
          "\\text{the least count}",
          "With \\(p = 1\\) the first trial always succeeds.");
  private static final Cause OTHER_START =
      new Cause("start", "Counted from 1 in place of 0, or the reverse");

  @Override
  public About about() {
    return new About(
        "geometric",
        "Geometric",
        "How many tries fail before the first success.",
        "\\vx{X} = \\left\\lceil \\frac{\\ln(1 - \\rn{R})}{\\ln(1 - p)} \\right\\rceil - 1");
  }

  @Override
  public Example example() {
    return new Example(Map.of("p", "0.3"), "0.7965 0.1306 0.9321");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(CHANCE, START, Form.PARAMETER);
  }

  @Override
  public List<Step> steps() {
    return List.of(Form.COMPLEMENT, Form.LOG_OF_COMPLEMENT, LOG_FAILURE, RATIO, TRIALS, FAILURES);
  }

  @Override
  public String rule(Arguments arguments) {
    return Form.of(arguments) == Form.R
        ? about().rule().replace("(1 - \\rn{R})", " \\rn{R}")
        : about().rule();
  }

  @Override
  public Model bind(Arguments arguments) {
    double p = arguments.between(CHANCE, LEAST_CHANCE, 1);
    BigDecimal failure = BigDecimal.ONE.subtract(arguments.decimal(CHANCE), Decimals.EXACT);
    return new Bound(
        p,
        failure,
        failure.doubleValue(),
        Integer.parseInt(arguments.choice(START)),
        Form.of(arguments));
  }

  private record Bound(double p, BigDecimal exactFailure, double failure, int start, Form form)
      implements Inversion {
    @Override
    public void generate(Run run) {
      double r = run.draw();
      if (p == 1) {
        run.output(CERTAIN, start);
        return;
      }
      double log = form.log(run, r);
      run.note(FAILURE, failure);
      double logFailure = run.value(LOG_FAILURE, StrictMath.log1p(-p));
      // The base cancels, so some take both logarithms to base 10.
      double quotient =
          run.way(RATIO, 2) == 0
              ? log / logFailure
              : run.jot(COMMON_LOG, log / Math.log(10))
                  / run.jot(COMMON_LOG_FAILURE, logFailure / Math.log(10));
      double ratio = run.value(RATIO, onItsOwnSide(quotient, r));
      double trials = run.value(TRIALS, Math.max(1, Math.ceil(ratio)));
      run.output(start == 0 ? FAILURES : ALL_TRIALS, start - 1 + trials);
    }

    /** Logarithms blur a boundary such as 1 − 0.8² = 0.36, so beside one the decimals decide. */
    private double onItsOwnSide(double ratio, double r) {
      double whole = Math.rint(ratio);
      if (!(Math.abs(ratio - whole) < 1e-9 * whole && whole < 1e9)) {
        return ratio;
      }
      BigDecimal tail = exactFailure.pow((int) whole, Decimals.EXACT);
      double past =
          form == Form.R ? tail.doubleValue() - r : r - Decimals.difference(BigDecimal.ONE, tail);
      if (Math.abs(past) > 1e-8) {
        return ratio; // It is whole because a hand has rounded the logarithms.
      }
      return past > 0 ? Math.max(ratio, Math.nextUp(whole)) : Math.min(ratio, whole);
    }

    @Override
    public Law law() {
      return Laws.shifted(GeometricDistribution.of(p), start);
    }

    @Override
    public List<Convention> conventions() {
      return List.of(
          new Convention(
              OTHER_START,
              start == 0
                  ? "if the success is counted too, from 1"
                  : "if the failures alone are counted, from 0",
              new Bound(p, exactFailure, failure, 1 - start, form)),
          form.other().convention(new Bound(p, exactFailure, failure, start, form.other())));
    }

    @Override
    public List<Mistake> mistakes() {
      String down =
          "This is what rounding the ratio down gives. The number of trials is the ratio rounded"
              + " up.";
      Mistake.Rule oneFewer = (right, known) -> right - 1;
      return List.of(
          // From 1, one trial too few looks just like counting from 0.
          start == 0
              ? Mistake.at(this, TRIALS, Causes.FLOOR_CEILING, down, oneFewer)
              : Mistake.shownAt(this, TRIALS, Causes.FLOOR_CEILING, down, oneFewer),
          Mistake.at(
              this,
              LOG_FAILURE,
              Causes.SUCCESS_FAILURE,
              "This is what ln p gives. The divisor is the logarithm of the chance of failure, 1 −"
                  + " p.",
              (right, known) -> Math.log(p)),
          Form.uncomplemented(this));
    }
  }
}
