package org.variatelab.method.randomness;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.variatelab.account.Role;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Parameter.Option;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.figure.Axis;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Point;
import org.variatelab.figure.Series;
import org.variatelab.figure.Series.Shape;
import org.variatelab.figure.Series.Tone;
import org.variatelab.input.Limits;
import org.variatelab.input.Words;
import org.variatelab.method.common.Causes;

/** The chi-square test of uniformity, over classes of equal width. */
public final class ChiSquareTest implements Method {
  private static final int LEAST_EXPECTED = 5;

  private static final Parameter.Real CLASSES =
      Parameter.real("classes", "Classes k", "Of equal width").orElse("10");
  private static final Parameter.Choice CLOSED =
      new Parameter.Choice(
          "closed",
          "Classes run",
          "",
          List.of(Option.of("right", "(a, b]"), Option.of("left", "[a, b)")));

  private static final Step K = Step.given("k", "k");
  private static final Step TALLY = Step.given("tally", "\\text{numbers in class } i");
  private static final Step TOTAL = Step.given("total", "\\textstyle\\sum_i T_i");
  private static final Step EXPECTED =
      Step.real(
          "expected",
          "Expected count E",
          "E",
          "\\frac{<n>}{<k>}",
          "Uniform numbers favour no class.");
  private static final Step OBSERVED =
      Step.exact(
              "observed",
              "Observed count",
              "O_i",
              "<tally>",
              "A number on a boundary goes to the class that is closed there.")
          .repeated();
  private static final Step SQUARE = Step.aside("square").repeated();
  private static final Step TERM =
      Step.real(
              "term",
              "Term",
              "T_i",
              "\\frac{(<observed> - <expected>)^2}{<expected>}",
              "Squaring makes a surplus and a shortage count alike.")
          .repeated();
  private static final Step STATISTIC =
      Step.real(
          "x",
          "Statistic χ²",
          "\\chi_0^2",
          "<total>",
          "For uniform numbers this comes to about \\(k - 1\\).");
  private static final Step FREEDOM =
      Step.exact(
          "freedom",
          "Degrees of freedom",
          "f",
          "<k> - 1",
          "The counts add up to \\(N\\), so the last follows from the others.");
  private static final Step CRITICAL =
      RandomnessTest.critical(
          "\\chi^2_\\text{crit}",
          "\\chi^2_{<alpha>,\\,<freedom>}",
          "Uniform numbers give more than this with probability \\(\\alpha\\).");
  private static final Step DECISION = RandomnessTest.decision("<x>", "uniformity");

  @Override
  public About about() {
    return new About(
        "chi-square-test",
        "Chi-square test",
        "Does each class hold about its share of the numbers?",
        "\\chi_0^2 = \\sum_{i=1}^{k} \\frac{(O_i - E)^2}{E}, \\quad E = \\frac{N}{k}");
  }

  @Override
  public Role role() {
    return Role.TEST;
  }

  @Override
  public Example example() {
    return new Example(
        Map.of("classes", "4"),
        "0.62 0.09 0.37 0.95 0.28 0.71 0.13 0.44 0.18 0.83 0.05 0.56 0.21 0.33 0.91 0.16 0.48 0.02"
            + " 0.67 0.24");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(CLASSES, CLOSED, RandomnessTest.ALPHA);
  }

  @Override
  public List<Step> steps() {
    return List.of(EXPECTED, OBSERVED, TERM, STATISTIC, FREEDOM, CRITICAL, DECISION);
  }

  @Override
  public Model bind(Arguments arguments) {
    return new Bound(
        arguments.whole(CLASSES, 2, Limits.TABLE_ROWS),
        arguments.choice(CLOSED).equals("left"),
        RandomnessTest.level(arguments),
        new ConcurrentHashMap<>());
  }

  private record Bound(int classes, boolean closedLeft, double alpha, Map<Double, Double> criticals)
      implements RandomnessTest {
    @Override
    public void generate(Run run) {
      double[] numbers = RandomnessTest.atLeast(1, run, "The test needs");
      int[] tallies = new int[classes];
      for (double r : numbers) {
        tallies[classOf(r)]++;
      }
      run.note(K, classes);
      double expected = run.value(EXPECTED, (double) numbers.length / classes);
      double total = 0;
      for (int tally : tallies) {
        run.note(TALLY, tally);
        double gap = run.value(OBSERVED, tally) - expected;
        total += run.value(TERM, run.jot(SQUARE, gap * gap) / expected);
      }
      run.note(TOTAL, total);
      double statistic = run.output(STATISTIC, total);
      run.note(LEVEL, alpha);
      run.decide(
          DECISION, statistic > run.value(CRITICAL, critical(run.value(FREEDOM, classes - 1))));
    }

    private double critical(double freedom) {
      return freedom >= 1 && freedom <= 1e6
          ? criticals.computeIfAbsent(
              freedom, f -> ChiSquaredDistribution.of(f).inverseSurvivalProbability(alpha))
          : Double.NaN;
    }

    /** One division gives each edge the very double of the decimal that is typed for it. */
    private int classOf(double r) {
      double nearest = Math.rint(r * classes);
      double edge = nearest / classes;
      return (int)
          Math.max(
              0,
              Math.min(classes - 1, r > edge || (r == edge && closedLeft) ? nearest : nearest - 1));
    }

    @Override
    public double probability(Pass pass) {
      return ChiSquaredDistribution.of(classes - 1)
          .survivalProbability(RandomnessTest.at(pass, STATISTIC.id()));
    }

    @Override
    public double numbersPerRow() {
      return LEAST_EXPECTED * classes;
    }

    @Override
    public List<Convention> conventions() {
      return List.of(
          new Convention(
              Causes.CLOSED_SIDE,
              "if a number on a boundary goes to the class "
                  + (closedLeft ? "below" : "above")
                  + " it",
              new Bound(classes, !closedLeft, alpha, criticals)));
    }

    @Override
    public List<Mistake> mistakes() {
      return List.of(
          Mistake.at(
              this,
              TERM,
              new Cause("over-observed", "Divided by the observed count"),
              "This is what dividing by the observed count gives. Divide by the expected one.",
              (right, known) -> right * known.of(EXPECTED) / known.of(OBSERVED)),
          Mistake.at(
              this,
              TERM,
              new Cause("not-scaled", "Not divided by the expected count"),
              "This is what the squares alone give. Divide each by the expected count.",
              (right, known) -> right * known.of(EXPECTED)),
          Mistake.at(
              this,
              TERM,
              Causes.NOT_SQUARED,
              "This is what the differences give unsquared. Square each before you divide.",
              (right, known) ->
                  Math.abs(known.of(OBSERVED) - known.of(EXPECTED)) / known.of(EXPECTED)),
          Mistake.at(
              this,
              FREEDOM,
              new Cause("freedom", "k degrees of freedom in place of k − 1"),
              "This goes with k degrees of freedom. The test has one fewer.",
              (right, known) -> right + 1),
          reversed(DECISION));
    }

    @Override
    public List<Mistake> rarerMistakes() {
      return List.of(
          Mistake.at(
              this,
              TERM,
              Causes.NOT_SQUARED,
              "This is what the differences give unsquared. Square each before you divide.",
              (right, known) -> known.of(OBSERVED) / known.of(EXPECTED) - 1));
    }

    @Override
    public Figure figure(Frame frame, OptionalDouble answer) {
      List<Entry> counts = frame.visible().all(OBSERVED);
      double expected = RandomnessTest.at(frame.pass(), EXPECTED.id());
      List<Point> bars =
          counts.stream()
              .map(count -> new Point((count.occurrence() - 0.5) / classes, count.value()))
              .toList();
      double top = Math.max(2 * expected, bars.stream().mapToDouble(Point::y).max().orElse(0));
      List<Point> padded =
          IntStream.range(0, classes)
              .mapToObj(i -> i < bars.size() ? bars.get(i) : new Point((i + 0.5) / classes, 0))
              .toList();
      return new Figure(
          Axis.linear("R", 0, 1),
          Axis.whole("Numbers in the class", 0, Math.max(2, 1.1 * top)),
          List.of(
              Series.of(Shape.BINS, Tone.RANDOM, "Observed", padded),
              Series.of(
                  Shape.DASHES,
                  Tone.THEORY,
                  "Expected",
                  new Point(0, expected),
                  new Point(1, expected))),
          "%s of %s counted. Each should hold about %s."
              .formatted(
                  Words.grouped(counts.size()),
                  Words.count(classes, "class", "classes"),
                  Digits.plain(expected)));
    }

    @Override
    public String caveat(Pass pass) {
      return RandomnessTest.at(pass, EXPECTED.id()) < LEAST_EXPECTED
          ? "Each class expects fewer than 5 numbers, so the critical value is only rough. Take"
              + " fewer classes or more numbers."
          : "";
    }

    @Override
    public Ruling ruling() {
      return Ruling.test(
          new Ruling.Given(
              "Class", pass -> IntStream.range(0, classes).mapToObj(this::range).toList()));
    }

    private String range(int index) {
      return (closedLeft || index == 0 ? "[" : "(")
          + Digits.plain((double) index / classes)
          + ", "
          + Digits.plain((index + 1.0) / classes)
          + (!closedLeft || index == classes - 1 ? "]" : ")");
    }
  }
}
