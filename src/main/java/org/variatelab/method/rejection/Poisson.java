package org.variatelab.method.rejection;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.figure.Figure;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.Words;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Constants;
import org.variatelab.method.common.Laws;

/** The Poisson distribution by the product rule, in the three steps of Banks et al. */
public final class Poisson implements Method {
  /** A variate takes about as many random numbers as its mean, and a list has room for one. */
  public static final int LARGEST_MEAN = Limits.NUMBERS_A_VARIATE;

  /** e^−α leaves the normal doubles at α = 708. From here on, logarithms are added instead. */
  private static final int LARGEST_MEAN_FOR_PRODUCTS = 700;

  private static final Parameter.Real MEAN =
      Parameter.real("mean", "Mean α", "The expected count").mustBePositive();

  private static final Step ALPHA = Step.given("mean", "\\alpha");
  private static final Step LIMIT =
      Step.real(
              "limit",
              "Limit",
              "e^{-\\alpha}",
              "e^{-<mean>}",
              "The product of the random numbers must fall below this.")
          .setup();
  private static final Step BEFORE = Step.given("before", "P_{\\text{old}}");
  private static final Step PRODUCT =
      Step.real(
              "product",
              "Product P",
              "P",
              "<before>*<r>",
              "Each random number adds one more gap between arrivals, and shrinks the product.")
          .repeated();
  private static final Step ACCEPT =
      Step.decision(
              "accept",
              "Accept?",
              "<product> \\lt <limit>",
              "No means that this arrival fell inside the period, so count it. Yes means that it"
                  + " fell after the end.")
          .repeated();
  private static final Step SUM =
      Step.real(
              "sum",
              "Sum of logarithms",
              "\\ln P",
              "<log-before> + \\ln(<r>)",
              "The product would be too small to hold, so its logarithm is kept.")
          .repeated();
  private static final Step SUM_BEFORE = Step.given("log-before", "\\ln P_{\\text{old}}");
  private static final Step ACCEPT_SUM =
      Step.decision(
              "accept",
              "Accept?",
              "<sum> \\lt -<mean>",
              "This is \\(P \\lt e^{-\\alpha}\\) with the logarithm taken on both sides.")
          .repeated();
  private static final Step REJECTED = Step.given("rejected", "n");
  private static final Step N =
      Step.exact(
          "x",
          "Count N",
          "\\vx{N}",
          "<rejected>",
          "The count is the number of rejections: one fewer than the random numbers used.");

  private static final Cause OFF_BY_ONE =
      new Cause("off-by-one", "Counted the random numbers used");
  private static final Cause NO_PRODUCT =
      new Cause("no-product", "Compared one R, not the product");

  @Override
  public About about() {
    return new About(
        "poisson",
        "Poisson",
        "How many events come in a period, when they come at random.",
        "\\vx{N} = \\text{the first } n \\text{ with } \\r"
            + "n{R_1 R_2 \\cdots R_{n+1}} \\lt e^{-\\alpha}");
  }

  @Override
  public Example example() {
    return new Example(
        Map.of("mean", "2"), "0.4357 0.8353 0.7696 0.2134 0.0422 0.6597 0.9321 0.1758");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MEAN);
  }

  @Override
  public List<Step> steps() {
    return List.of(LIMIT, PRODUCT, SUM, ACCEPT, N);
  }

  @Override
  public Model bind(Arguments arguments) {
    double mean = arguments.number(MEAN);
    if (mean > LARGEST_MEAN) {
      throw new InputException(
          MEAN.name(),
          "The mean is past the limit of "
              + Words.grouped(LARGEST_MEAN)
              + ": each variate takes about that many random numbers.");
    }
    // StrictMath, so that a seed gives the same counts on every machine.
    return new Bound(mean, StrictMath.exp(-mean), Start.AFRESH);
  }

  /** How a variate starts: rightly, or from something left by the one before. */
  private enum Start {
    AFRESH,
    LAST_PRODUCT,
    LAST_NUMBER
  }

  private record Bound(double mean, double limit, Start start) implements Model {
    @Override
    public void generate(Run run) {
      run.note(ALPHA, mean);
      int n = inLogarithms() ? countBySums(run) : countByProducts(run);
      run.note(REJECTED, n);
      run.output(N, n);
    }

    private int countByProducts(Run run) {
      double bound = run.value(LIMIT, Constants.powerOfE(run, limit));
      // Step 1: n = 0 and P = 1.
      double product = start == Start.LAST_PRODUCT ? last(run, PRODUCT) : 1;
      for (int n = 0; ; n++) {
        // Step 2: multiply P by the next random number.
        run.note(BEFORE, product);
        product =
            run.value(
                PRODUCT,
                product
                    * (n == 0 && start == Start.LAST_NUMBER ? last(run, Step.DRAW) : run.draw()));
        // Step 3: accept n if P is below the limit, or add 1 and go round again.
        if (run.decide(ACCEPT, product < bound)) {
          return n;
        }
      }
    }

    /** NaN in the first row, which has nothing to go on from. */
    private static double last(Run run, Step step) {
      return run.past().rows(1).stream()
          .flatMap(row -> row.all(step).stream())
          .mapToDouble(Entry::value)
          .reduce(Double.NaN, (earlier, later) -> later);
    }

    private int countBySums(Run run) {
      double sum = 0;
      for (int n = 0; ; n++) {
        double r = run.draw();
        if (r == 0) {
          return n; // The product is 0, which has no logarithm but is below any limit.
        }
        run.note(SUM_BEFORE, sum);
        sum = run.value(SUM, sum + Math.log(r));
        if (run.decide(ACCEPT_SUM, sum < -mean)) {
          return n;
        }
      }
    }

    private boolean inLogarithms() {
      return mean > LARGEST_MEAN_FOR_PRODUCTS;
    }

    @Override
    public Law law() {
      return Laws.of(PoissonDistribution.of(mean));
    }

    @Override
    public double numbersPerValue() {
      return mean + 1;
    }

    @Override
    public OptionalInt numbersBehind(double answer) {
      boolean isCount =
          answer >= 0 && answer < Limits.RANDOM_NUMBERS && answer == Math.rint(answer);
      return isCount ? OptionalInt.of((int) answer + 1) : OptionalInt.empty();
    }

    @Override
    public List<Mistake> rarerMistakes() {
      return List.of(
          new Mistake(
              new Cause("product-carried", "The product carried into the next variate"),
              "This goes on from the last variate’s product. Each variate starts again with P = 1.",
              new Bound(mean, limit, Start.LAST_PRODUCT),
              Hand.EXACT,
              PRODUCT,
              true),
          new Mistake(
              Causes.REUSED_NUMBER,
              "This starts with the number that ended the last variate. Each number is used only"
                  + " once.",
              new Bound(mean, limit, Start.LAST_NUMBER),
              Hand.EXACT,
              PRODUCT,
              true));
    }

    @Override
    public List<Mistake> mistakes() {
      return List.of(
          Mistake.at(
              this,
              N,
              OFF_BY_ONE,
              "This looks like a count of the random numbers used. The last one marks an arrival"
                  + " after the period ends, so it does not count.",
              (right, known) -> right + 1),
          Mistake.at(
              this,
              PRODUCT,
              NO_PRODUCT,
              "This is what comes of comparing each R with the limit on its own. Compare the"
                  + " product of all of this variate’s numbers so far.",
              (right, known) -> known.of(Step.DRAW)),
          Mistake.shownAt(
              this,
              LIMIT,
              Causes.SIGN,
              "This is e to the power α. The limit has a minus in its exponent, so it is below 1.",
              (right, known) -> 1 / right),
          Mistake.shownAt(
              this,
              LIMIT,
              Causes.RATE_MEAN,
              "This is what 1/α in the exponent gives. The limit uses the mean count α itself.",
              (right, known) -> Math.exp(-1 / mean)));
    }

    @Override
    public Figure figure(Frame frame, OptionalDouble answer) {
      return view().figure(frame);
    }

    @Override
    public Ruling ruling() {
      return Ruling.trials("\\(\\rn{R_{n+1}}\\)").counting("\\(n\\)", 0);
    }

    private PoissonView view() {
      return inLogarithms()
          ? new PoissonView(SUM, ACCEPT_SUM, -mean, true)
          : new PoissonView(PRODUCT, ACCEPT, limit, false);
    }
  }
}
