package org.variatelab.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Portrait;
import org.variatelab.figure.Table;
import org.variatelab.input.TypedNumber;

/** A method with its parameters fixed: the algorithm, and what pages and the marker need of it. */
public interface Model extends Algorithm {
  /** The distribution that the variates should have, worked out apart from the algorithm. */
  Law law();

  List<Mistake> mistakes();

  /**
   * More wrong rules, named only where none of {@link #mistakes} fits. New rules go here: variants
   * are screened against that list, so a change to it would give a seed other numbers.
   */
  default List<Mistake> rarerMistakes() {
    return List.of();
  }

  /** Whether a finished value could be this at all, whatever the random numbers. */
  default boolean canGive(double x) {
    Law law = law();
    if (x < law.quantile(0) || x > law.quantile(1)) {
      return false;
    }
    if (!(law instanceof Law.Discrete discrete) || discrete.pooled() > 1) {
      return true;
    }
    // The support leaves out thin tails, and only counts have those.
    List<Double> support = discrete.support();
    boolean inATail = x < support.get(0) || x > support.get(support.size() - 1);
    return inATail ? x == Math.rint(x) : support.contains(x + 0.0);
  }

  default List<Convention> conventions() {
    return List.of();
  }

  /** The chart of one row, drawn as far as its working is uncovered. */
  Figure figure(Frame frame, OptionalDouble answer);

  /** The table that goes with these rows, if the method is worked with one. */
  default Optional<Table> table(List<Frame> frames) {
    return Optional.empty();
  }

  /** The same, with {@link Method#supportingSteps} as lines of its working. */
  default Model supported() {
    return this;
  }

  /** The way back from a variate to its random number, where there is just one. */
  default Optional<Reversal> reversal() {
    return Optional.empty();
  }

  /** Whether each row goes on from the one before, so that a slip carries into the next. */
  default boolean isSequence() {
    return false;
  }

  /** Whether it is a sequence that stops at some point, whatever numbers are left. */
  default boolean endsByItself() {
    return false;
  }

  /** How many rows it has if it takes no random numbers, and otherwise 0. */
  default int rowsWithoutNumbers() {
    return 0;
  }

  /** Whether a step is asked for beside the finished values, and not just as working. */
  default boolean isAnswer(Entry entry) {
    return entry.output();
  }

  /** What is allowed but will spoil the result, each as a sentence or two. */
  default List<String> warnings() {
    return List.of();
  }

  /** Charts and tables of the model itself, apart from any row. */
  default Portrait portrait() {
    return Portrait.NONE;
  }

  /** What a value costs to sample, in rounds of plain arithmetic. */
  default double costOfAValue() {
    return roundsPerValue();
  }

  /** What a step of a replay costs, beside one of plain arithmetic. */
  default int costOfAStep() {
    return 1;
  }

  /** How many random numbers a value takes on average. */
  default double numbersPerValue() {
    return 1;
  }

  /** The same for a row, which may give more than one value. */
  default double numbersPerRow() {
    return numbersPerValue();
  }

  default boolean takesOneNumber() {
    return numbersPerRow() == 1;
  }

  /** Whether every row goes round its loop equally often, so that the count is no secret. */
  default boolean hasFixedRounds() {
    return false;
  }

  /** How often a value goes round the method's loop, on average. */
  default double roundsPerValue() {
    return numbersPerValue();
  }

  /** Whether rows use differing counts of numbers, so that a row's own would give it away. */
  default boolean rowsDifferInLength() {
    return numbersBehind(0).isPresent();
  }

  /** Completes "R = 1 gives an infinite result, because …". */
  default String whyInfinite() {
    return "ln 0 has no finite value";
  }

  /** A chart of many rows at once, if the method has one. */
  default Optional<Figure> overview(List<Pass> passes) {
    return Optional.empty();
  }

  /** Where rows differ in length: how many numbers a student who gave this answer has used. */
  default OptionalInt numbersBehind(double answer) {
    return OptionalInt.empty();
  }

  /** The random number that a typed item stands for. */
  default TypedNumber asRandomNumber(TypedNumber typed) {
    return typed;
  }

  /** A number from a stream, as a printed table would give it. */
  default String asPrinted(double r) {
    return RandomNumbers.fourDecimals(r);
  }
}
