package org.variatelab.method.special;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.input.Limits;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Laws;

/** The chi-square distribution, as a sum of squared Box–Muller normals. */
public final class ChiSquare implements Method {
  private static final Parameter.Real FREEDOM =
      Parameter.real("k", "Degrees of freedom k", "How many normals");

  private static final Step BEFORE = Step.given("before", "S_{\\text{old}}");
  private static final Step FIRST_SQUARE = Step.aside("square-1").repeated();
  private static final Step SECOND_SQUARE = Step.aside("square-2").repeated();
  private static final Step BOTH =
      Step.real(
              "sum",
              "Sum of squares",
              "S",
              "<before> + <z1>^2 + <z2>^2",
              "Each normal adds its square.")
          .repeated();
  private static final Step ONE =
      Step.real(
              "sum",
              "Sum of squares",
              "S",
              "<before> + <z1>^2",
              "Only one more is needed, so the other of this pair is dropped.")
          .repeated();
  private static final Step X = Step.variate("<sum>", "This is the sum of \\(k\\) squares.");

  @Override
  public About about() {
    return new About(
        "chi-square",
        "Chi-square",
        "A sum of squared standard normal variates.",
        "\\vx{X} = Z_1^2 + Z_2^2 + \\cdots + Z_k^2");
  }

  @Override
  public Example example() {
    return new Example(Map.of("k", "3"), "0.2134 0.1306 0.6597 0.6129");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(FREEDOM);
  }

  @Override
  public List<Step> steps() {
    return Stream.concat(NormalPair.REPEATED.steps().stream(), Stream.of(BOTH, X)).toList();
  }

  @Override
  public Model bind(Arguments arguments) {
    return new Bound(arguments.whole(FREEDOM, 1, Limits.NUMBERS_A_VARIATE), NormalPair.REPEATED);
  }

  private record Bound(int k, NormalPair pair) implements Convolution {
    @Override
    public void generate(Run run) {
      double sum = 0;
      for (int left = k; left > 0; left -= 2) {
        double[] z = pair.draw(run, left > 1);
        run.note(BEFORE, sum);
        double total = sum + run.jot(FIRST_SQUARE, z[0] * z[0]);
        sum =
            left > 1
                ? run.value(BOTH, total + run.jot(SECOND_SQUARE, z[1] * z[1]))
                : run.value(ONE, total);
      }
      run.output(X, sum);
    }

    @Override
    public int terms() {
      return (k + 1) / 2;
    }

    @Override
    public double numbersPerValue() {
      return 2.0 * terms();
    }

    @Override
    public String termName() {
      return "Pairs";
    }

    @Override
    public List<Double> totals(Pass pass) {
      return pass.all(BOTH).stream().map(Entry::value).toList();
    }

    @Override
    public Ruling ruling() {
      return Ruling.trials(Ruling.R1, Ruling.R2).counting("Pair", 1);
    }

    @Override
    public Law law() {
      return Laws.of(ChiSquaredDistribution.of(k), 0.0);
    }

    @Override
    public List<Convention> conventions() {
      return pair.conventions(other -> new Bound(k, other));
    }

    @Override
    public List<Mistake> rarerMistakes() {
      return pair.rarerMistakes(this);
    }

    @Override
    public List<Mistake> mistakes() {
      List<Mistake> mistakes = new ArrayList<>(pair.mistakes(this));
      Hand unsquared =
          (step, occurrence, value, known) ->
              !step.id().equals(BOTH.id())
                  ? value
                  : known.of(BEFORE)
                      + known.of(pair.first())
                      + (step.equals(BOTH) ? known.of(pair.second()) : 0);
      mistakes.add(
          new Mistake(
              Causes.NOT_SQUARED,
              "This is the sum of the normals themselves. Square each one first.",
              this,
              unsquared,
              BOTH,
              false));
      return mistakes;
    }
  }
}
