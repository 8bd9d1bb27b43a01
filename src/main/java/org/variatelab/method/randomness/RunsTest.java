package org.variatelab.method.randomness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.variatelab.account.Role;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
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
import org.variatelab.input.Words;
import org.variatelab.method.common.Causes;

/** The test of runs up and down. Notation follows Banks et al. */
public final class RunsTest implements Method {
  private static final int MOST_DRAWN = 100;
  private static final int FEWEST_FOR_NORMAL = 20;

  private static final Step EARLIER = Step.given("earlier", "\\rn{R_i}");
  private static final Step LATER = Step.given("later", "\\rn{R_{i+1}}");
  private static final Step TURNS = Step.given("turns", "\\text{turns}");
  private static final Step UP =
      Step.decision(
              "up",
              "Up?",
              "<later> \\gt <earlier>",
              "Write + for yes and − for no. A tie counts as −.")
          .repeated();
  private static final Step RUNS =
      Step.exact(
          "runs",
          "Runs a",
          "a",
          "<turns> + 1",
          "A run is a stretch of equal signs, and each turn starts another.");
  private static final Step MEAN =
      Step.real(
          "mean",
          "Their mean μ",
          "\\mu_a",
          "\\frac{2*<n> - 1}{3}",
          "Of three independent numbers, the middle one is a turn two times in three.");
  private static final Step VARIANCE =
      Step.real(
          "variance",
          "Their variance σ²",
          "\\sigma_a^2",
          "\\frac{16*<n> - 29}{90}",
          "\\(N\\) counts the numbers, not the signs.");
  private static final Step DEVIATION = Step.aside("deviation");
  private static final Step Z = NormalTest.statistic("\\frac{<runs> - <mean>}{\\sqrt{<variance>}}");

  @Override
  public About about() {
    return new About(
        "runs-test",
        "Runs test",
        "Do the numbers turn as often as random ones would?",
        "Z_0 = \\frac{a - (2N - 1)/3}{\\sqrt{(16N - 29)/90}}, \\text{ for } a \\text{ runs}");
  }

  @Override
  public Role role() {
    return Role.TEST;
  }

  @Override
  public Example example() {
    return new Example(Map.of(), "0.12 0.35 0.61 0.88 0.47 0.29 0.08 0.54 0.73 0.66");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RandomnessTest.ALPHA);
  }

  @Override
  public List<Step> steps() {
    return List.of(UP, RUNS, MEAN, VARIANCE, Z, NormalTest.QUANTILE, NormalTest.DECISION);
  }

  @Override
  public Model bind(Arguments arguments) {
    return new Bound(RandomnessTest.level(arguments));
  }

  private record Bound(double alpha) implements NormalTest {
    @Override
    public void generate(Run run) {
      double[] numbers = RandomnessTest.atLeast(3, run, "A turn takes");
      int n = numbers.length;
      int turns = 0;
      boolean rising = false;
      for (int i = 1; i < n; i++) {
        run.note(EARLIER, numbers[i - 1]);
        run.note(LATER, numbers[i]);
        boolean up = run.decide(UP, numbers[i] > numbers[i - 1]);
        turns += i > 1 && up != rising ? 1 : 0;
        rising = up;
      }
      run.note(TURNS, turns);
      double runs = run.output(RUNS, turns + 1);
      double mean = run.output(MEAN, (2 * n - 1) / 3.0);
      double variance = run.output(VARIANCE, (16 * n - 29) / 90.0);
      decide(run, run.output(Z, (runs - mean) / run.value(DEVIATION, Math.sqrt(variance))));
    }

    @Override
    public List<Mistake> mistakes() {
      Cause signs = new Cause("counted-signs", "N taken as the number of signs");
      String oneShort =
          "This is what N − 1 gives. N counts the numbers, not the signs between them.";
      List<Mistake> mistakes = new ArrayList<>(wrongEndings());
      mistakes.add(
          Mistake.at(
              this,
              RUNS,
              new Cause("counted-turns", "Turns counted in place of runs"),
              "This comes from counting the turns. There is one more run than that.",
              (right, known) -> right - 1));
      mistakes.add(Mistake.shownAt(this, MEAN, signs, oneShort, (right, known) -> right - 2 / 3.0));
      mistakes.add(
          Mistake.shownAt(this, VARIANCE, signs, oneShort, (right, known) -> right - 16 / 90.0));
      mistakes.add(
          Mistake.at(
              this,
              DEVIATION,
              Causes.VARIANCE_AS_SD,
              "This is what dividing by the variance gives. Divide by its square root.",
              (right, known) -> known.of(VARIANCE)));
      return mistakes;
    }

    @Override
    public Figure figure(Frame frame, OptionalDouble answer) {
      List<Entry> earlier = frame.pass().all(EARLIER);
      List<Entry> later = frame.pass().all(LATER);
      List<Entry> signs = frame.visible().all(UP);
      int drawn = Math.min(MOST_DRAWN, later.size());
      List<Point> path =
          IntStream.rangeClosed(0, drawn)
              .mapToObj(i -> new Point(i + 1, (i == 0 ? earlier.get(0) : later.get(i - 1)).value()))
              .toList();
      List<Point> turns =
          IntStream.range(1, Math.min(drawn, signs.size()))
              .filter(i -> isTurn(signs, i))
              .mapToObj(path::get)
              .toList();
      return new Figure(
          Axis.whole("Place in the list", 0.5, drawn + 1.5),
          Axis.linear("R", 0, 1),
          List.of(
              Series.of(Shape.DASHES, Tone.MUTED, "", path),
              Series.of(
                  Shape.LINE,
                  Tone.RANDOM,
                  "Compared",
                  path.subList(0, Math.min(drawn, signs.size()) + 1)),
              Series.of(Shape.DOTS, Tone.VARIATE, "Turns", turns)),
          "The %snumbers in order, with %s marked so far."
              .formatted(
                  drawn < later.size() ? "first " + (drawn + 1) + " " : "",
                  Words.count(turns.size(), "turn")));
    }

    private static boolean isTurn(List<Entry> signs, int index) {
      return signs.get(index).value() != signs.get(index - 1).value();
    }

    @Override
    public String caveat(Pass pass) {
      return pass.all(UP).size() < FEWEST_FOR_NORMAL
          ? "With 20 numbers or fewer, the normal critical value is only rough."
          : "";
    }

    @Override
    public Ruling ruling() {
      return Ruling.test(
          Ruling.Given.of("\\(\\rn{R_i}\\)", EARLIER),
          Ruling.Given.of("\\(\\rn{R_{i+1}}\\)", LATER));
    }
  }
}
