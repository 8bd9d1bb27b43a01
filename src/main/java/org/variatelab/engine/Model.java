package org.variatelab.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Table;
import org.variatelab.input.TypedNumber;

/** A method with its parameters fixed: the algorithm, and what pages and the marker need of it. */
public interface Model extends Algorithm {
  /** The distribution that the variates should have, worked out apart from the algorithm. */
  Law law();

  List<Mistake> mistakes();

  default List<Convention> conventions() {
    return List.of();
  }

  /** The chart of one row, drawn as far as its working is uncovered. */
  Figure figure(Frame frame, OptionalDouble answer);

  /** The table that goes with these rows, if the method is worked with one. */
  default Optional<Table> table(List<Frame> frames) {
    return Optional.empty();
  }

  /** The way back from a variate to its random number, where there is just one. */
  default Optional<Reversal> reversal() {
    return Optional.empty();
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
