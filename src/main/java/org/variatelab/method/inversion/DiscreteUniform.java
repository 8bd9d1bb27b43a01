package org.variatelab.method.inversion;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.UniformDiscreteDistribution;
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
import org.variatelab.method.common.Laws;

/** Equally likely whole numbers, by inversion. Notation follows Banks et al. */
public final class DiscreteUniform implements Method {
  private static final int LARGEST = 1_000_000_000;
  private static final Parameter.Real LOW = Parameter.real("low", "Least value a", "");
  private static final Parameter.Real HIGH = Parameter.real("high", "Greatest value b", "");

  private static final Step A = Step.given("low", "a");
  private static final Step B = Step.given("high", "b");
  private static final Step COUNT =
      Step.exact(
              "count",
              "Number of values k",
              "k",
              "<high> - <low> + 1",
              "Both ends can occur, so there is one more value than the difference.")
          .setup();
  private static final Step SCALED =
      Step.real(
          "scaled",
          "Product kR",
          "k\\rn{R}",
          "<count>*<r>",
          "This spreads \\(\\rn{R}\\) over as many units as there are values.");
  private static final Step POSITION =
      Step.exact(
          "position",
          "Position i",
          "i",
          "\\lceil <count>*<r> \\rceil",
          "Each value owns \\(1/k\\) of \\([0, 1]\\). Rounding up says in which part \\(\\r"
              + "n{R}\\) lies, and 0 lies in the first.");
  private static final Step X =
      Step.exact(
          "x",
          "Variate X",
          "\\vx{X}",
          "<low> - 1 + <position>",
          "Position 1 is the least value itself.");

  private static final Cause ONE_SHORT = new Cause("one-short", "Counted b − a values");
  private static final Cause NO_MINUS_ONE =
      new Cause("no-minus-one", "Position added to a, not to a − 1");

  @Override
  public About about() {
    return new About(
        "discrete-uniform",
        "Discrete uniform",
        "Any whole number between two ends, all equally likely.",
        "\\vx{X} = a - 1 + \\lceil k\\rn{R} \\rceil, \\quad k = b - a + 1");
  }

  @Override
  public Example example() {
    return new Example(Map.of("low", "5", "high", "12"), "0.7965 0.0422 0.4357");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(LOW, HIGH);
  }

  @Override
  public List<Step> steps() {
    return List.of(COUNT, POSITION, X);
  }

  @Override
  public List<Step> supportingSteps() {
    return List.of(SCALED);
  }

  @Override
  public Model bind(Arguments arguments) {
    int low = arguments.whole(LOW, -LARGEST, LARGEST);
    return new Bound(low, arguments.whole(HIGH, low, LARGEST), false, false);
  }

  private record Bound(int low, int high, boolean closedLeft, boolean showsProduct)
      implements Inversion {
    @Override
    public void generate(Run run) {
      double r = run.draw();
      run.note(A, low);
      run.note(B, high);
      double count = run.value(COUNT, (double) high - low + 1);
      double scaled = showsProduct ? run.value(SCALED, count * r) : count * r;
      double position = position(count, scaled == count * r ? r : scaled / count);
      run.output(X, low - 1 + run.value(POSITION, position));
    }

    @Override
    public Model supported() {
      return new Bound(low, high, closedLeft, true);
    }

    /** In doubles, 100 × 0.28 is over 28. So R is compared with the nearest boundary instead. */
    private double position(double count, double r) {
      double nearest = Math.rint(count * r);
      boolean beyond = closedLeft ? r >= nearest / count : r > nearest / count;
      return Math.max(1, Math.min(count, beyond ? nearest + 1 : nearest));
    }

    @Override
    public Law law() {
      return Laws.of(UniformDiscreteDistribution.of(low, high));
    }

    @Override
    public List<Convention> conventions() {
      return closedLeft
          ? List.of()
          : List.of(
              new Convention(
                  Causes.CLOSED_SIDE,
                  "by the rule a + ⌊kR⌋",
                  new Bound(low, high, true, showsProduct)));
    }

    @Override
    public List<Mistake> rarerMistakes() {
      return List.of(
          Mistake.at(
              this,
              POSITION,
              new Cause("rounded-to-nearest", "Rounded to the nearest"),
              "This is what rounding to the nearest gives. The two ends would then get only half"
                  + " their share.",
              (right, known) -> 1 + Math.rint((known.of(COUNT) - 1) * known.of(Step.DRAW))));
    }

    @Override
    public List<Mistake> mistakes() {
      return List.of(
          Mistake.at(
              this,
              POSITION,
              Causes.FLOOR_CEILING,
              "This is what rounding kR down gives. With a − 1 as the start, it must be rounded"
                  + " up.",
              (right, known) -> right - 1),
          Mistake.shownAt(
              this,
              COUNT,
              ONE_SHORT,
              "This is b − a. Both ends can occur, so there is one more value.",
              (right, known) -> right - 1),
          Mistake.at(
              this,
              X,
              NO_MINUS_ONE,
              "This is what adding the position to a gives. Position 1 is a itself, so add it to a"
                  + " − 1.",
              (right, known) -> right + 1),
          Mistake.at(
              this,
              X,
              Causes.NO_OFFSET,
              "This is the position alone. The values start at a, not at 1.",
              (right, known) -> known.of(POSITION)));
    }
  }
}
