package org.variatelab.method.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Step;
import org.variatelab.input.InputException;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Cumulative;

/** The empirical distribution of raw observations: each gap between them is equally likely. */
public final class Empirical implements Method {
  private static final Parameter.Numbers DATA =
      new Parameter.Numbers(
          "data", "Observations", "In any order. Type them, or paste from a spreadsheet.", true);
  private static final Parameter.Real LOWER =
      Parameter.real("lower", "Lower end", "A number, or min to start at the smallest observation")
          .orElse("0")
          .orWord("min");

  private static final Cause INTERVALS = new Cause("intervals", "n intervals or n − 1");

  @Override
  public About about() {
    return new About(
        "empirical",
        "Empirical, from raw data",
        "Values that follow your own observations, with no formula fitted.",
        "\\vx{X} = x_{(i-1)} + a_i\\left(\\rn{R} - \\frac{i-1}{n}\\right)");
  }

  @Override
  public Example example() {
    return new Example(Map.of("data", "2.76 1.83 0.80 1.45 1.24"), "0.71 0.13 0.94");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(DATA, LOWER);
  }

  @Override
  public List<Step> steps() {
    return Interpolation.STEPS;
  }

  @Override
  public Model bind(Arguments arguments) {
    double[] data = arguments.list(DATA).toDoubles();
    double[] sorted = Arrays.stream(data).sorted().toArray();
    if (!arguments.has(LOWER)) {
      if (data.length < 2) {
        throw new InputException(
            DATA.name(),
            "Starting at the smallest observation needs at least two observations in the data.");
      }
      return new Bound(data, sorted, OptionalDouble.empty());
    }
    double lower = arguments.number(LOWER);
    if (lower > sorted[0]) {
      throw new InputException(
          LOWER.name(),
          "The lower end %s is above the smallest observation, %s. Give a lower number, or min."
              .formatted(Digits.full(lower), Digits.full(sorted[0])));
    }
    return new Bound(data, sorted, OptionalDouble.of(lower));
  }

  private static final class Bound extends Interpolation {
    private final double[] data;
    private final double[] sorted;
    private final OptionalDouble lower;

    /**
     * Takes the observations in the second order given, which a mistaken student leaves unsorted.
     */
    Bound(double[] data, double[] sorted, OptionalDouble lower) {
      super(
          DoubleStream.concat(lower.stream(), Arrays.stream(sorted)).toArray(),
          Cumulative.ofEqualShares(lower.isPresent() ? data.length : data.length - 1),
          List.of());
      this.data = data;
      this.sorted = sorted;
      this.lower = lower;
    }

    @Override
    public List<Convention> conventions() {
      if (lower.isPresent() && data.length > 1) {
        Model fromSmallest = new Bound(data, sorted, OptionalDouble.empty());
        return List.of(
            new Convention(
                INTERVALS,
                "with n − 1 intervals that start at the smallest observation",
                fromSmallest));
      }
      if (lower.isEmpty() && sorted[0] >= 0) {
        Model fromZero = new Bound(data, sorted, OptionalDouble.of(0));
        return List.of(new Convention(INTERVALS, "with n intervals that start at 0", fromZero));
      }
      return List.of();
    }

    @Override
    public List<Mistake> rarerMistakes() {
      List<Mistake> mistakes = new ArrayList<>(super.rarerMistakes());
      double[] distinct = Arrays.stream(sorted).distinct().toArray();
      if (distinct.length < sorted.length && distinct.length > 1) {
        mistakes.add(
            Mistake.following(
                new Bound(distinct, distinct, lower),
                new Cause("dropped-tie", "A repeated value dropped"),
                "This is what comes of listing a repeated value only once. Every observation"
                    + " counts."));
      }
      return mistakes;
    }

    @Override
    public List<Mistake> mistakes() {
      List<Mistake> mistakes = new ArrayList<>(super.mistakes());
      mistakes.add(
          Mistake.following(
              new Bound(data, data, lower),
              Causes.UNSORTED,
              "This is what the data give in the order they were listed. Sort them from smallest to"
                  + " largest first."));
      return mistakes;
    }
  }
}
