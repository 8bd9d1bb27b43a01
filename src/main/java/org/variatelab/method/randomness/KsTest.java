package org.variatelab.method.randomness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.variatelab.account.Role;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Decimals;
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
import org.variatelab.method.common.Causes;

/** The Kolmogorov–Smirnov test of uniformity. Notation follows Banks et al. */
public final class KsTest implements Method {
  private static final int MOST_STAIRS = 400;

  private static final Step RANK = Step.given("rank", "i");
  private static final Step SORTED = Step.given("sorted", "\\rn{R_{(i)}}");
  private static final Step MOST_ABOVE = Step.given("most-above", "\\max_i d_i^+");
  private static final Step MOST_BELOW = Step.given("most-below", "\\max_i d_i^-");
  private static final Step ABOVE =
      Step.real(
              "above",
              "Gap above",
              "d_i^+",
              "\\frac{<rank>}{<n>} - <sorted>",
              "Sort the numbers. At the \\(i\\)th smallest, the staircase has climbed to"
                  + " \\(i/N\\).")
          .repeated()
          .asDifference();
  private static final Step BELOW =
      Step.real(
              "below",
              "Gap below",
              "d_i^-",
              "<sorted> - \\frac{<rank> - 1}{<n>}",
              "Just before that number, the staircase stood one step lower.")
          .repeated()
          .asDifference();
  private static final Step FRACTION = Step.aside("fraction").repeated();
  private static final Step PLUS =
      Step.real(
          "d-plus",
          "Largest above, D⁺",
          "D^+",
          "<most-above>",
          "This is the furthest that the staircase rises above the diagonal.");
  private static final Step MINUS =
      Step.real(
          "d-minus",
          "Largest below, D⁻",
          "D^-",
          "<most-below>",
          "This is the furthest that it falls below.");
  private static final Step D =
      Step.real(
          "d",
          "Statistic D",
          "D",
          "\\max(<d-plus>,\\ <d-minus>)",
          "The test looks at the worst gap on either side.");
  private static final Step CRITICAL =
      RandomnessTest.critical(
          "D_\\text{crit}",
          "D_{<alpha>,\\,<n>}",
          "Uniform numbers stray further than this with probability \\(\\alpha\\). A printed table"
              + " may differ in the third digit.");
  private static final Step DECISION = RandomnessTest.decision("<d>", "uniformity");

  /** The right way, the table's, and the wrong ones. */
  private enum Way {
    RIGHT,
    PRINTED_TABLE,
    UNSORTED,
    SAME_STEP
  }

  @Override
  public About about() {
    return new About(
        "ks-test",
        "Kolmogorov–Smirnov test",
        "How far does the numbers’ own CDF stray from the diagonal?",
        "D = \\max_i \\left\\{\\frac{i}{N} - \\r"
            + "n{R_{(i)}},\\ \\r"
            + "n{R_{(i)}} - \\frac{i - 1}{N}\\r"
            + "ight\\}");
  }

  @Override
  public Role role() {
    return Role.TEST;
  }

  @Override
  public Example example() {
    return new Example(Map.of(), "0.62 0.09 0.37 0.95 0.28");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(RandomnessTest.ALPHA);
  }

  @Override
  public List<Step> steps() {
    return List.of(ABOVE, BELOW, PLUS, MINUS, D, CRITICAL, DECISION);
  }

  @Override
  public Model bind(Arguments arguments) {
    return new Bound(RandomnessTest.level(arguments), Way.RIGHT, new ConcurrentHashMap<>());
  }

  /** Critical values are kept by size, because each takes a search and a marker replays often. */
  private record Bound(double alpha, Way way, Map<Integer, Double> criticals)
      implements RandomnessTest {
    @Override
    public void generate(Run run) {
      double[] numbers = RandomnessTest.atLeast(1, run, "The test needs");
      if (way != Way.UNSORTED) {
        Arrays.sort(numbers);
      }
      int n = numbers.length;
      double above = Double.NEGATIVE_INFINITY;
      double below = Double.NEGATIVE_INFINITY;
      double lower = 0;
      for (int i = 1; i <= n; i++) {
        run.note(RANK, i);
        run.note(SORTED, numbers[i - 1]);
        double upper = run.value(FRACTION, (double) i / n);
        above = Math.max(above, run.value(ABOVE, Decimals.sum(upper, -numbers[i - 1])));
        below =
            Math.max(
                below,
                run.value(
                    BELOW, Decimals.sum(numbers[i - 1], way == Way.SAME_STEP ? -upper : -lower)));
        lower = upper;
      }
      run.note(MOST_ABOVE, above);
      run.note(MOST_BELOW, below);
      double d = run.output(D, Math.max(run.output(PLUS, above), run.output(MINUS, below)));
      run.note(LEVEL, alpha);
      double critical =
          criticals.computeIfAbsent(
              n,
              size ->
                  way == Way.PRINTED_TABLE
                      ? KsCritical.printed(size, alpha)
                      : KsCritical.exact(size, alpha));
      run.decide(DECISION, d > run.value(CRITICAL, critical) + 1e-12);
    }

    @Override
    public double probability(Pass pass) {
      return KsCritical.tail(pass.end() - pass.start(), RandomnessTest.at(pass, D.id()));
    }

    @Override
    public List<Convention> conventions() {
      return List.of(
          new Convention(
              new Cause("printed-table", "A printed table’s critical value"),
              "with the critical value of the usual printed table",
              new Bound(alpha, Way.PRINTED_TABLE, new ConcurrentHashMap<>())));
    }

    @Override
    public List<Mistake> mistakes() {
      Cause swapped = new Cause("sides-swapped", "D⁺ and D⁻ swapped");
      String otherSide =
          "This looks like the gap on the other side. D⁺ comes from i/N − R, and D⁻ from R − (i −"
              + " 1)/N.";
      return List.of(
          Mistake.following(
              new Bound(alpha, Way.UNSORTED, criticals),
              Causes.UNSORTED,
              "This is what the numbers give in the order typed. Sort them first, smallest to"
                  + " largest."),
          Mistake.following(
              new Bound(alpha, Way.SAME_STEP, criticals),
              new Cause("same-step", "i/N in place of (i − 1)/N"),
              "This is what R − i/N gives. The gap below is measured from the step before, (i −"
                  + " 1)/N."),
          Mistake.shownAt(this, PLUS, swapped, otherSide, (right, known) -> known.of(MOST_BELOW)),
          Mistake.shownAt(this, MINUS, swapped, otherSide, (right, known) -> known.of(MOST_ABOVE)),
          reversed(DECISION));
    }

    @Override
    public Figure figure(Frame frame, OptionalDouble answer) {
      List<Entry> sorted = frame.pass().all(SORTED);
      int n = sorted.size();
      List<Point> stairs = new ArrayList<>(List.of(new Point(0, 0)));
      for (int i = 0; i < n; i += n / MOST_STAIRS + 1) {
        stairs.add(new Point(sorted.get(i).value(), (double) i / n));
        stairs.add(new Point(sorted.get(i).value(), (i + 1.0) / n));
      }
      stairs.add(new Point(1, 1));
      List<Series> series =
          new ArrayList<>(
              List.of(
                  Series.of(
                      Shape.DASHES, Tone.THEORY, "Uniform CDF", new Point(0, 0), new Point(1, 1)),
                  Series.of(Shape.LINE, Tone.RANDOM, "The numbers’ CDF", stairs)));
      String caption = "The staircase climbs by 1/" + n + " at each number.";
      for (Step side : List.of(ABOVE, BELOW)) {
        Optional<Entry> worst =
            frame.visible().all(side).stream()
                .max(Comparator.comparingDouble(Entry::value))
                .filter(gap -> gap.value() > 0);
        if (worst.isPresent()) {
          boolean above = side.equals(ABOVE);
          double x = sorted.get(worst.get().occurrence() - 1).value();
          series.add(
              Series.of(
                  Shape.ARROW,
                  above ? Tone.VARIATE : Tone.YOURS,
                  above ? "Above" : "Below",
                  new Point(x, x),
                  new Point(x, x + (above ? 1 : -1) * worst.get().value())));
          caption +=
              " The largest gap %s%s is %s."
                  .formatted(
                      above ? "above" : "below",
                      frame.visible().outputs().isEmpty() ? " so far" : "",
                      worst.get().text());
        }
      }
      return new Figure(
          Axis.linear("x", 0, 1), Axis.linear("Share of numbers up to x", 0, 1), series, caption);
    }

    @Override
    public Ruling ruling() {
      return Ruling.test(
          Ruling.Given.of("\\(\\rn{R_{(i)}}\\)", SORTED),
          new Ruling.Given(
              "\\(i/N\\)", pass -> pass.all(FRACTION).stream().map(Entry::text).toList()));
    }
  }
}
