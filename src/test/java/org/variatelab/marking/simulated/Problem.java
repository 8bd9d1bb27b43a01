package org.variatelab.marking.simulated;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Parameters, and how a person works one row with them.
 *
 * @param chained whether a row goes on from the answer of the one before
 */
record Problem(Map<String, String> params, int rows, boolean chained, Consumer<Sheet> row) {
  static Problem of(int rows, Consumer<Sheet> row) {
    return new Problem(Map.of(), rows, false, row);
  }

  static Problem chained(int rows, Consumer<Sheet> row) {
    return new Problem(Map.of(), rows, true, row);
  }

  Problem with(String name, String text) {
    Map<String, String> more = new LinkedHashMap<>(params);
    more.put(name, text);
    return new Problem(more, rows, chained, row);
  }

  Problem with(String name, double... values) {
    return with(name, text(values));
  }

  static String text(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Habit.decimal(value).toPlainString())
        .collect(Collectors.joining(" "));
  }

  /** Puts the values in place of each %s. */
  static String formula(String pattern, double... values) {
    return pattern.formatted(Arrays.stream(values).mapToObj(Problem::text).toArray());
  }
}
