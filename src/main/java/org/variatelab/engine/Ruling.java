package org.variatelab.engine;

import java.util.List;
import java.util.function.Function;

/**
 * How the textbook rules a method's table. Each step of the working gets a column by itself, so
 * this declares only the rest. Headings are text, with mathematics between \( and \).
 *
 * @param numbers the heading of each random number that a row, or each of its rounds, takes
 * @param round the heading of a loop's counter, or empty
 * @param givens further columns that are filled in for the student, with a cell for each round
 */
public record Ruling(
    Shape shape, List<String> numbers, String round, int firstRound, List<Given> givens) {
  public static final String R = "\\(\\rn{R}\\)";
  public static final String R1 = "\\(\\rn{R_1}\\)";
  public static final String R2 = "\\(\\rn{R_2}\\)";

  /** What a line of the table is. */
  public enum Shape {
    /** A row takes its random numbers at its start. A loop's rounds go under one another. */
    ROWS,
    /** Each round of a row takes random numbers of its own. */
    TRIALS,
    /** A loop's rounds go side by side. */
    ACROSS,
    /** There is one row. Its loop is the table, and its other steps stand above and below. */
    TEST
  }

  /** A column of values that give no answer away. */
  public record Given(String heading, Function<Pass, List<String>> cells) {
    public static Given of(String heading, Step noted) {
      return new Given(
          heading,
          pass -> pass.all(noted).stream().map(entry -> Digits.plain(entry.value(), 9)).toList());
    }
  }

  /** With no headings, a row's numbers are listed in one cell. */
  public static Ruling rows(String... numbers) {
    return new Ruling(Shape.ROWS, List.of(numbers), "Round", 1, List.of());
  }

  public static Ruling trials(String... numbers) {
    return new Ruling(Shape.TRIALS, List.of(numbers), "Trial", 1, List.of());
  }

  public static Ruling across() {
    return new Ruling(Shape.ACROSS, List.of(), "", 1, List.of());
  }

  public static Ruling test(Given... givens) {
    return new Ruling(Shape.TEST, List.of(), "\\(i\\)", 1, List.of(givens));
  }

  public Ruling counting(String heading, int from) {
    return new Ruling(shape, numbers, heading, from, givens);
  }
}
