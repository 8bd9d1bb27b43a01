package org.variatelab.method.inversion;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Law;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Reversal;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.input.InputException;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Laws;

/** The triangular distribution, by inversion. As in Banks et al., it runs a ≤ b ≤ c. */
public final class Triangular implements Method {
  private static final Parameter.Real MIN = Parameter.real("min", "Minimum a", "");
  private static final Parameter.Real MODE = Parameter.real("mode", "Mode b", "");
  private static final Parameter.Real MAX = Parameter.real("max", "Maximum c", "");

  private static final Step A = Step.given("min", "a");
  private static final Step B = Step.given("mode", "b");
  private static final Step C = Step.given("max", "c");
  private static final Step SPLIT =
      Step.real(
              "split",
              "Area left of the mode",
              "F(b)",
              "\\frac{<mode> - <min>}{<max> - <min>}",
              "The CDF changes formula at this height.")
          .setup();
  private static final Step LEFT =
      Step.decision(
          "left",
          "Left branch?",
          "<r> \\le <split>",
          "Yes puts \\(\\vx{X}\\) on the rising side of the triangle, and no on the falling side.");
  private static final Step SPAN = Step.aside("span");
  private static final Step LEFT_RADICAND =
      Step.real(
          "radicand",
          "Under the root",
          "Q",
          "<r>*(<max> - <min>)*(<mode> - <min>)",
          "The area from \\(a\\) up to \\(\\vx{X}\\) is \\(\\r"
              + "n{R}\\). That makes this \\((\\vx{X} - a)^2\\).");
  private static final Step RIGHT_RADICAND =
      Step.real(
          "radicand",
          "Under the root",
          "Q",
          "(1 - <r>)*(<max> - <min>)*(<max> - <mode>)",
          "The area from \\(\\vx{X}\\) up to \\(c\\) is \\(1 - \\r"
              + "n{R}\\). That makes this \\((c - \\vx{X})^2\\).");
  private static final Step COMPLEMENT = Step.aside("complement").asDifference();
  private static final Step ORDER = Step.aside("order");
  private static final Step INNER = Step.aside("inner");
  private static final Step FACTOR = Step.aside("factor");
  private static final Step ROOT =
      Step.real(
          "root",
          "Square root",
          "\\sqrt{Q}",
          "\\sqrt{<radicand>}",
          "This is how far \\(\\vx{X}\\) lies from its end of the triangle.");
  private static final Step LEFT_X =
      Step.variate("<min> + <root>", "On the left branch, measure up from the minimum.");
  private static final Step RIGHT_X =
      Step.variate("<max> - <root>", "On the right branch, measure back from the maximum.");

  @Override
  public About about() {
    return new About(
        "triangular",
        "Triangular",
        "A duration known only by its least, likeliest and greatest values.",
        "\\vx{X} = \\begin{cases} a + \\sqrt{\\r"
            + "n{R}(c-a)(b-a)} & \\r"
            + "n{R} \\le F(b) \\\\ c - \\sqrt{(1-\\r"
            + "n{R})(c-a)(c-b)} & \\r"
            + "n{R} \\gt F(b) \\end{cases}");
  }

  @Override
  public Example example() {
    return new Example(Map.of("min", "2", "mode", "5", "max", "10"), "0.2134 0.8353 0.4146");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MIN, MODE, MAX);
  }

  @Override
  public List<Step> steps() {
    return List.of(SPLIT, LEFT, LEFT_RADICAND, ROOT, LEFT_X);
  }

  @Override
  public Model bind(Arguments arguments) {
    double min = arguments.number(MIN);
    double mode = arguments.number(MODE);
    double max = arguments.number(MAX);
    if (max <= min) {
      throw new InputException(
          MAX.name(), "The maximum must be greater than the minimum, " + Digits.full(min) + ".");
    }
    if (mode < min || mode > max) {
      throw new InputException(
          MODE.name(),
          "The mode %s is outside its ends. It must lie between the minimum %s and the maximum %s."
              .formatted(Digits.full(mode), Digits.full(min), Digits.full(max)));
    }
    BigDecimal a = arguments.decimal(MIN);
    return new Bound(
        min,
        mode,
        max,
        Decimals.quotient(arguments.decimal(MODE).subtract(a), arguments.decimal(MAX).subtract(a)));
  }

  private record Bound(double min, double mode, double max, double split) implements Inversion {
    @Override
    public void generate(Run run) {
      double r = run.draw();
      double a = run.given(A, min);
      double b = run.given(B, mode);
      double c = run.given(C, max);
      double area = run.value(SPLIT, split);
      if (run.decide(LEFT, r <= area)) {
        double span = run.value(SPAN, Decimals.sum(c, -a) * Decimals.sum(b, -a));
        run.output(LEFT_X, Decimals.sum(a, root(run, LEFT_RADICAND, r, span, area)));
      } else {
        double span = run.value(SPAN, Decimals.sum(c, -a) * Decimals.sum(c, -b));
        double tail = run.value(COMPLEMENT, Decimals.complement(r));
        run.output(RIGHT_X, Decimals.sum(c, -root(run, RIGHT_RADICAND, tail, span, 1 - area)));
      }
    }

    /** Some take two roots and multiply them, and some work on a triangle of width 1 first. */
    private double root(Run run, Step step, double tail, double span, double area) {
      double radicand = run.value(step, tail * span);
      double root =
          switch (run.way(ORDER, 3)) {
            case 1 -> run.jot(INNER, Math.sqrt(tail)) * run.jot(FACTOR, Math.sqrt(span));
            case 2 -> (max - min) * run.jot(FACTOR, Math.sqrt(run.jot(INNER, tail * area)));
            default -> Math.sqrt(radicand);
          };
      return run.value(ROOT, root);
    }

    @Override
    public Law law() {
      return Laws.of(TriangularDistribution.of(min, mode, max), min, mode, max);
    }

    @Override
    public Optional<Reversal> reversal() {
      return Optional.of(Reversals.triangular(this, min, mode, max));
    }

    @Override
    public List<Mistake> rarerMistakes() {
      return List.of(
          Mistake.following(
              new Bound(min, /* mode= */ max, /* max= */ mode, 1 / split),
              new Cause("mode-max-swapped", "The mode and the maximum swapped"),
              "This is what swapping the mode and the maximum gives. Books differ on which is b, so"
                  + " go by the words."));
    }

    @Override
    public List<Mistake> mistakes() {
      return List.of(
          Mistake.at(
              this,
              LEFT,
              Causes.WRONG_BRANCH,
              "This is what the other branch gives. Compare R with F(b), the area left of the mode,"
                  + " to choose.",
              (right, known) -> 1 - right),
          Mistake.at(
              this,
              RIGHT_X,
              Causes.WRONG_ROOT,
              "This is what adding the root to the maximum gives. X cannot pass the maximum, so"
                  + " subtract it.",
              (right, known) -> max + known.of(ROOT)),
          Mistake.at(
              this,
              LEFT_X,
              Causes.WRONG_ROOT,
              "This is what subtracting the root from the minimum gives. X cannot fall below the"
                  + " minimum, so add it.",
              (right, known) -> min - known.of(ROOT)),
          Mistake.at(
              this,
              LEFT_X,
              Causes.NO_OFFSET,
              "This is the root alone. It is a distance from the minimum, which must be added.",
              (right, known) -> known.of(ROOT)),
          Mistake.at(
              this,
              RIGHT_X,
              Causes.NO_OFFSET,
              "This is how far X lies above the minimum, which must be added.",
              (right, known) -> right - min),
          Mistake.at(
              this,
              ROOT,
              Causes.NO_ROOT,
              "This is what comes of leaving out the square root.",
              (right, known) -> right * right),
          Mistake.at(
              this,
              COMPLEMENT,
              Causes.NO_COMPLEMENT,
              "This is what R gives under the root. The right branch needs 1 − R, the area to the"
                  + " right of X.",
              (right, known) -> known.of(Step.DRAW)));
    }
  }
}
