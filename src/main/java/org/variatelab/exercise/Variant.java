package org.variatelab.exercise;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One student's numbers, exactly as displayed. It is stored as JSON with their work, so these names
 * never change, and nothing in it depends on how it was drawn.
 *
 * @param values what the prompt's placeholders and the method's parameters stand for
 * @param numbers the random numbers, or the variates where the exercise goes backwards
 * @param order for a concept question, the position in the file of each choice shown
 */
public record Variant(
    Map<String, List<String>> values,
    List<String> numbers,
    List<Integer> order,
    @Nullable Planted planted) {
  /**
   * A worked solution with a mistake in it.
   *
   * @param wrongLine counts from 1
   */
  public record Planted(
      List<ShownLine> lines, int wrongLine, String cause, String title, String explanation) {}

  /** A line of that solution, in TeX. */
  public record ShownLine(String label, String formula, String worked) {}
}
