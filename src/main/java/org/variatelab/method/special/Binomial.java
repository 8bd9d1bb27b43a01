package org.variatelab.method.special;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Laws;
import org.variatelab.method.common.Trials;

/** The binomial distribution, as a sum of trials. */
public final class Binomial implements Method {

  private static final Step P = Step.given("p", "p");
  private static final Step SUCCESSES = Step.given("successes", "\\text{successes}");
  private static final Step SUCCESS =
      Step.decision(
              "success",
              "Success?",
              "<r> \\le <p>",
              "A random number is this small with probability \\(p\\).")
          .repeated();
  private static final Step X =
      Step.exact(
          "x",
          "Count X",
          "\\vx{X}",
          "<successes>",
          "Every trial is used, whatever came before it.");

  @Override
  public About about() {
    return new About(
        "binomial",
        "Binomial, by trials",
        "How many of n trials succeed, with a random number for each.",
        "\\vx{X} = \\text{how many of } \\rn{R_1}, \\ldots, \\rn{R_n} \\text{ are} \\le p");
  }

  @Override
  public Example example() {
    return new Example(
        Map.of("n", "4", "p", "0.3"), "0.7965 0.1306 0.4357 0.6129 0.1758 0.2134 0.9321 0.0422");
  }

  @Override
  public List<Parameter> parameters() {
    return Trials.PARAMETERS;
  }

  @Override
  public List<Step> steps() {
    return List.of(SUCCESS, X);
  }

  @Override
  public Model bind(Arguments arguments) {
    Trials trials = Trials.of(arguments);
    return new Bound(trials.n(), trials.p().doubleValue());
  }

  private record Bound(int terms, double p) implements Convolution {
    @Override
    public void generate(Run run) {
      run.note(P, p);
      int successes = 0;
      for (int trial = 0; trial < terms; trial++) {
        successes += run.decide(SUCCESS, run.draw() <= p && p > 0) ? 1 : 0;
      }
      run.note(SUCCESSES, successes);
      run.output(X, successes);
    }

    @Override
    public String termName() {
      return "Trials";
    }

    @Override
    public List<Double> totals(Pass pass) {
      double[] outcomes = pass.all(SUCCESS).stream().mapToDouble(Entry::value).toArray();
      Arrays.parallelPrefix(outcomes, Double::sum);
      return Arrays.stream(outcomes).boxed().toList();
    }

    @Override
    public Ruling ruling() {
      return Ruling.trials(Ruling.R);
    }

    @Override
    public Law law() {
      return Laws.of(BinomialDistribution.of(terms, p));
    }

    @Override
    public List<Mistake> mistakes() {
      return List.of(
          Mistake.at(
              this,
              SUCCESS,
              Causes.SUCCESS_FAILURE,
              "This looks like the failures. A trial succeeds when R is at most p.",
              (right, known) -> 1 - right));
    }
  }
}
