package org.variatelab.method.randomness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.variatelab.account.Role;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Scatter;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.input.Limits;
import org.variatelab.input.Words;
import org.variatelab.method.common.Causes;

/** The test of autocorrelation at one lag. Notation follows Banks et al. */
public final class AutocorrelationTest implements Method {
  private static final Parameter.Real START =
      Parameter.real("start", "Start i", "The first number is 1").orElse("1");
  private static final Parameter.Real LAG = Parameter.real("lag", "Lag ℓ", "").orElse("1");

  private static final Step I = Step.given("start", "i");
  private static final Step L = Step.given("lag", "\\ell");
  private static final Step EARLIER = Step.given("earlier", "\\rn{R_j}");
  private static final Step LATER = Step.given("later", "\\rn{R_{j+\\ell}}");
  private static final Step TOTAL = Step.given("total", "\\textstyle\\sum P");
  private static final Step M =
      Step.exact(
          "m",
          "Last index M",
          "M",
          "\\left\\lfloor \\frac{<n> - <start>}{<lag>} \\right\\rfloor - 1",
          "The pairs are counted from 0 to \\(M\\), so there are \\(M + 1\\) of them.");
  private static final Step PRODUCT =
      Step.real(
              "product",
              "Product",
              "P",
              "<earlier>*<later>",
              "Each pair’s second number is the next pair’s first.")
          .repeated();
  private static final Step SUM =
      Step.real(
          "sum",
          "Sum of the products",
          "S",
          "<total>",
          "Large numbers that come together push this up.");
  private static final Step MEAN = Step.aside("mean");
  private static final Step RHO =
      Step.real(
          "rho",
          "Estimate ρ̂",
          "\\hat\\rho",
          "\\frac{<sum>}{<m> + 1} - 0.25",
          "The product of two independent random numbers averages \\(\\tfrac14\\).");
  private static final Step ROOT = Step.aside("root");
  private static final Step SIGMA =
      Step.real(
          "sigma",
          "Its deviation σ̂",
          "\\hat\\sigma",
          "\\frac{\\sqrt{13*<m> + 7}}{12*(<m> + 1)}",
          "Only the top of the fraction is under the root.");
  private static final Step Z = NormalTest.statistic("\\frac{<rho>}{<sigma>}");

  @Override
  public About about() {
    return new About(
        "autocorrelation-test",
        "Autocorrelation test",
        "Does a number say anything about the one a fixed lag later?",
        "\\hat\\r"
            + "ho = \\frac{\\sum \\r"
            + "n{R_j R_{j+\\ell}}}{M + 1} - \\frac14, \\quad \\hat\\sigma = \\frac{\\sqrt{13M +"
            + " 7}}{12(M + 1)}");
  }

  @Override
  public Role role() {
    return Role.TEST;
  }

  @Override
  public Example example() {
    return new Example(
        Map.of("start", "2", "lag", "3"),
        "0.62 0.79 0.37 0.15 0.88 0.71 0.13 0.64 0.18 0.43 0.92 0.56 0.21 0.73 0.31");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(START, LAG, RandomnessTest.ALPHA);
  }

  @Override
  public List<Step> steps() {
    return List.of(M, PRODUCT, SUM, RHO, SIGMA, Z, NormalTest.QUANTILE, NormalTest.DECISION);
  }

  @Override
  public Model bind(Arguments arguments) {
    return new Bound(
        arguments.whole(START, 1, Limits.RANDOM_NUMBERS),
        arguments.whole(LAG, 1, Limits.RANDOM_NUMBERS),
        RandomnessTest.level(arguments));
  }

  private record Bound(int start, int lag, double alpha) implements NormalTest {
    @Override
    public void generate(Run run) {
      double[] numbers =
          RandomnessTest.atLeast(start + lag, run, "With this start and lag, one pair takes");
      run.note(I, start);
      run.note(L, lag);
      double m = run.value(M, Math.floorDiv(numbers.length - start, lag) - 1);
      double total = 0;
      for (int k = 0, j = start - 1; k <= m && j + lag < numbers.length; k++, j += lag) {
        run.note(EARLIER, numbers[j]);
        run.note(LATER, numbers[j + lag]);
        total += run.value(PRODUCT, numbers[j] * numbers[j + lag]);
      }
      run.note(TOTAL, total);
      double rho =
          run.output(RHO, Decimals.sum(run.value(MEAN, run.value(SUM, total) / (m + 1)), -0.25));
      double sigma = run.output(SIGMA, run.value(ROOT, Math.sqrt(13 * m + 7)) / (12 * (m + 1)));
      decide(run, run.output(Z, rho / sigma));
    }

    @Override
    public double numbersPerRow() {
      return start + 3.0 * lag;
    }

    @Override
    public List<Mistake> mistakes() {
      List<Mistake> mistakes = new ArrayList<>(wrongEndings());
      mistakes.add(
          Mistake.at(
              this,
              SIGMA,
              new Cause("root-of-all", "The whole fraction under the root"),
              "This is what the root of the whole fraction gives. Only 13M + 7 is under it.",
              (right, known) -> Math.sqrt((13 * known.of(M) + 7) / (12 * (known.of(M) + 1)))));
      mistakes.add(
          Mistake.at(
              this,
              RHO,
              new Cause("no-quarter", "The quarter not taken off"),
              "This comes from the mean product itself. Take off ¼, which is what independent"
                  + " numbers give.",
              (right, known) -> right + 0.25));
      mistakes.add(
          Mistake.at(
              this,
              MEAN,
              new Cause("over-m", "Divided by M in place of M + 1"),
              "This is what dividing the sum by M gives. There are M + 1 products.",
              (right, known) -> known.of(SUM) / known.of(M)));
      mistakes.add(
          Mistake.at(
              this,
              M,
              new Cause("m-as-count", "M taken as the number of pairs"),
              "This is what comes of taking the number of pairs for M. M is one less.",
              (right, known) -> right + 1));
      return mistakes;
    }

    @Override
    public List<Mistake> rarerMistakes() {
      return List.of(
          Mistake.at(
              this,
              ROOT,
              Causes.NO_ROOT,
              "This is what comes of leaving out the square root of 13M + 7.",
              (right, known) -> right * right));
    }

    @Override
    public Figure figure(Frame frame, OptionalDouble answer) {
      List<Entry> earlier = frame.pass().all(EARLIER);
      List<Entry> later = frame.pass().all(LATER);
      int done = frame.visible().all(PRODUCT).size();
      List<Point> pairs =
          IntStream.range(0, Math.min(done, 2_000))
              .mapToObj(i -> new Point(earlier.get(i).value(), later.get(i).value()))
              .toList();
      List<Point> quarter =
          IntStream.rangeClosed(10, 40).mapToObj(i -> new Point(i / 40.0, 10.0 / i)).toList();
      return new Figure(
              Axis.linear("A number", 0, 1),
              Axis.linear("The number " + lag + " later", 0, 1),
              List.of(
                  Series.of(Shape.DASHES, Tone.THEORY, "Product ¼", quarter),
                  Scatter.dots(Tone.RANDOM, "Pairs", pairs)),
              Words.count(done, "pair")
                  + " multiplied so far. Those beyond the curve push the estimate up, and the"
                  + " others pull it down.")
          .squared();
    }

    @Override
    public Ruling ruling() {
      return Ruling.test(
              Ruling.Given.of("\\(\\rn{R_j}\\)", EARLIER),
              Ruling.Given.of("\\(\\rn{R_{j+\\ell}}\\)", LATER))
          .counting("Pair", 1);
    }
  }
}
