package org.variatelab.method.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Law;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Reversal;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.figure.Table;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Cumulative;
import org.variatelab.method.common.PiecewiseLinearLaw;

/** Inverts a CDF made of straight pieces, for raw and grouped data alike. After Banks et al. */
class Interpolation implements Inversion {
  private static final Step FLOOR = Step.given("floor", "c_{i-1}");
  private static final Step CEILING = Step.given("ceiling", "c_i");
  private static final Step INTERVAL =
      Step.exact(
          "interval",
          "Interval number i",
          "i",
          "<floor> \\lt <r> \\le <ceiling>",
          "Find the interval whose cumulative probabilities enclose \\(\\rn{R}\\).");
  private static final Step LEFT = Step.given("left", "x_{(i-1)}");
  private static final Step RIGHT = Step.given("right", "x_{(i)}");
  private static final Step SHARE = Step.aside("share", "p_i");
  // Dividing by 1/n is multiplying by n, so few people write an equal share down.
  private static final Step EQUAL_SHARE = SHARE.asDetour();
  private static final Step SLOPE =
      Step.real(
          "slope",
          "Slope",
          "a_i",
          "\\frac{<right> - <left>}{<share>}",
          "In this interval \\(\\vx{X}\\) grows by this much for each unit of probability.");
  private static final Step BELOW = Step.aside("below", "c_{i-1}");
  private static final Step EXCESS =
      Step.real(
              "excess",
              "R less the probability below",
              "\\rn{R} - c_{i-1}",
              "<r> - <below>",
              "The earlier intervals use up \\(c_{i-1}\\). This is what is left of \\(\\rn{R}\\).")
          .asDifference();
  private static final Step FRACTION = Step.aside("fraction");
  private static final Step RISE = Step.aside("rise");
  private static final Step X =
      Step.variate(
          "<left> + <slope>*<excess>",
          "Start at the interval’s left end and go along the straight line.");

  static final List<Step> STEPS = List.of(INTERVAL, SLOPE, EXCESS, X);

  private static final Cause NO_SUBTRACTION =
      new Cause("no-subtraction", "All of R used inside one interval");
  private static final Cause INVERTED_SLOPE = new Cause("inverted-slope", "Slope upside down");

  private final double[] edges;
  private final Cumulative cumulative;
  private final List<String> warnings;

  /** Interval i runs from edges[i − 1] to edges[i]. */
  Interpolation(double[] edges, Cumulative cumulative, List<String> warnings) {
    this.edges = edges;
    this.cumulative = cumulative;
    this.warnings = warnings;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void generate(Run run) {
    double r = run.draw();
    int found = cumulative.rowOf(r);
    run.note(FLOOR, cumulative.total(found - 1));
    run.note(CEILING, cumulative.total(found));
    int i = run.row(INTERVAL, found, cumulative.rows());
    double left = run.given(LEFT, edges[i - 1]);
    double right = run.given(RIGHT, edges[i]);
    double share =
        run.value(cumulative.hasEqualShares() ? EQUAL_SHARE : SHARE, cumulative.share(i));
    double slope = run.value(SLOPE, slope(left, right, share));
    double excess = run.value(EXCESS, Decimals.sum(r, -run.value(BELOW, cumulative.total(i - 1))));
    boolean byFraction = run.way(FRACTION, 2) == 1;
    double rise = byFraction ? run.jot(FRACTION, excess / share) * (right - left) : slope * excess;
    run.output(X, Decimals.sum(left, run.value(RISE, rise)));
  }

  private static double slope(double left, double right, double share) {
    return Decimals.sum(right, -left) / share;
  }

  @Override
  public Law law() {
    return new PiecewiseLinearLaw(edges, cumulative);
  }

  @Override
  public Optional<Reversal> reversal() {
    return Optional.of(Reversals.interpolation(this, edges, cumulative));
  }

  @Override
  public List<Mistake> mistakes() {
    List<Mistake> mistakes = new ArrayList<>(Lookups.neighbours(this, INTERVAL));
    mistakes.add(
        Mistake.at(
            this,
            X,
            Causes.NO_OFFSET,
            "This is the distance into the interval alone; the interval’s left end must be added.",
            (right, known) -> known.of(RISE)));
    mistakes.add(
        Mistake.at(
            this,
            BELOW,
            Causes.NOT_CUMULATIVE,
            "This is what comes of subtracting one interval’s own probability. Subtract the"
                + " cumulative probability of all earlier intervals.",
            (right, known) -> cumulative.share((int) known.of(INTERVAL) - 1)));
    mistakes.add(
        Mistake.shownAt(
            this,
            EXCESS,
            NO_SUBTRACTION,
            "This is all of R. Subtract the cumulative probability of the earlier intervals.",
            (right, known) -> known.of(Step.DRAW)));
    mistakes.add(
        Mistake.shownAt(
            this,
            SLOPE,
            INVERTED_SLOPE,
            "This is probability over width, the slope of the CDF. Its inverse needs width over"
                + " probability.",
            (right, known) -> 1 / right));
    return mistakes;
  }

  @Override
  public List<Mistake> rarerMistakes() {
    List<Mistake> mistakes = new ArrayList<>();
    mistakes.add(
        Mistake.at(
            this,
            SLOPE,
            new Cause("slope-not-divided", "Width not divided by the probability"),
            "This is what the interval’s width gives as the slope. Divide the width by the"
                + " interval’s probability.",
            (right, known) -> known.of(RIGHT) - known.of(LEFT)));
    mistakes.add(
        Mistake.at(
            this,
            X,
            new Cause("from-right-end", "Started at the interval’s right end"),
            "This is what starting at the interval’s right end gives. The line starts at its left"
                + " end.",
            (right, known) -> known.of(RIGHT) + known.of(RISE)));
    if (edges[0] > 0) {
      double[] fromZero = edges.clone();
      fromZero[0] = 0;
      mistakes.add(
          Mistake.following(
              new Interpolation(fromZero, cumulative, List.of()),
              new Cause("from-zero", "The first interval started at 0"),
              "This is what starting the first interval at 0 gives. It starts at its own lower"
                  + " edge."));
    }
    return mistakes;
  }

  @Override
  public Optional<Table> table(List<Frame> frames) {
    List<String> headings =
        List.of(
            "\\(i\\)",
            "Interval",
            "Probability \\(p_i\\)",
            "Cumulative \\(c_i\\)",
            "Slope \\(a_i\\)");
    return Optional.of(
        Lookups.table("Slope table", headings, cumulative.rows(), this::cells, INTERVAL, frames));
  }

  private List<String> cells(int i) {
    double share = cumulative.share(i);
    return List.of(
        Integer.toString(i),
        Digits.plain(edges[i - 1]) + " to " + Digits.plain(edges[i]),
        Digits.plain(share),
        Digits.plain(cumulative.total(i)),
        share == 0 ? "empty" : Digits.plain(slope(edges[i - 1], edges[i], share)));
  }
}
