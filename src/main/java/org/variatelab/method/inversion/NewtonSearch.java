package org.variatelab.method.inversion;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.figure.Table;
import org.variatelab.method.common.Rounds;

/**
 * Solves F(x) = R by Newton's method, falling back on halving where a step would leave the bracket.
 */
record NewtonSearch(ContinuousDistribution law) {
  /**
   * Sampling limits count a search as this many rounds, since each works out a special function.
   */
  static final double ROUNDS = 400;

  private static final int MOST_GUESSES = 100;
  private static final double FAR_OUT = 100;
  private static final double TOLERANCE = 1e-13;
  private static final Step LAST = Step.given("last", "x");
  private static final Step SLOPE = Step.given("slope", "f(x)");
  private static final Step HEIGHT = Step.given("height", "F(x)");
  private static final Step WANTED = Step.given("wanted", "\\rn{R}");
  static final Step GUESS =
      Step.guess(
          "guess",
          "Guess",
          "x",
          "\\text{the mean}",
          "Each guess costs one evaluation of the CDF. The next follows the tangent there up or"
              + " down to \\(\\r"
              + "n{R}\\).");
  private static final Step TANGENT =
      Step.guess(
          "guess",
          "Guess",
          "x_\\text{new}",
          "<last> + \\frac{<wanted> - <height>}{<slope>}",
          GUESS.why());
  private static final Step SAFER =
      Step.guess("guess", "Guess", "x_\\text{new}", "\\text{a safer step}", GUESS.why());

  /** Each guess is only noted: a search mends any slip in one, so there is nothing to mark. */
  double solve(Run run, double r) {
    double low = law.getSupportLowerBound();
    double high = law.getSupportUpperBound();
    if (r == 0 || r == 1) {
      return r == 0 ? low : high;
    }
    // The nearer tail keeps the digits that 1 − F would lose.
    boolean upper = r > 0.5;
    double wanted = upper ? Decimals.complement(r) : r;
    double x = law.getMean();
    Step how = GUESS;
    run.note(WANTED, r);
    for (int guesses = 0; guesses < MOST_GUESSES; guesses++) {
      double tail = upper ? law.survivalProbability(x) : law.cumulativeProbability(x);
      run.note(how, x);
      run.note(LAST, x);
      run.note(HEIGHT, upper ? 1 - tail : tail);
      if ((tail > wanted) == upper) {
        low = x;
      } else {
        high = x;
      }
      double slope = law.density(x);
      run.note(SLOPE, slope);
      double next = x + (upper ? 1 : -1) * excess(tail, wanted) / slope;
      if (hasSettled(x, next, tail / wanted)) {
        return next;
      }
      how = isInside(next, low, high) && tail <= FAR_OUT * wanted ? TANGENT : SAFER;
      next = isInside(next, low, high) ? next : between(low, high);
      if (!isInside(next, low, high)) {
        return next;
      }
      x = next;
    }
    return x;
  }

  private static boolean isInside(double x, double low, double high) {
    return x > low && x < high;
  }

  /** Far out in a tail the plain step crawls, and the step for ln F does not. */
  private static double excess(double tail, double wanted) {
    return tail > FAR_OUT * wanted ? tail * Math.log(tail / wanted) : tail - wanted;
  }

  /** Beside a pole of the density the step is tiny while the guess is still wrong. */
  private static boolean hasSettled(double x, double next, double ratio) {
    return Math.abs(next - x) <= TOLERANCE * Math.abs(x) && Math.abs(ratio - 1) < 1e-6;
  }

  /** The middle of a bracket, or of its orders of magnitude where it spans many. */
  private static double between(double low, double high) {
    if (Double.isInfinite(low) || Double.isInfinite(high)) {
      return Double.isInfinite(low) ? 2 * high - 1 : 2 * low + 1;
    }
    if (low == 0) {
      return Math.min(high / 2, Math.max(Double.MIN_NORMAL, high * high));
    }
    return low > 0 && high > 10 * low ? Math.sqrt(low) * Math.sqrt(high) : (low + high) / 2;
  }

  /** The guesses that are uncovered. */
  static Table table(List<Frame> frames) {
    return Rounds.table(
        "The search, one evaluation of the CDF a line",
        List.of("Guess", "Value", "CDF there"),
        frames,
        pass -> {
          List<Entry> guesses = pass.all(GUESS);
          List<Entry> heights = pass.all(HEIGHT);
          return IntStream.range(0, guesses.size())
              .mapToObj(
                  i ->
                      List.of(
                          Integer.toString(i + 1),
                          Digits.plain(guesses.get(i).value(), 8),
                          Digits.plain(heights.get(i).value(), 8)))
              .toList();
        });
  }
}
