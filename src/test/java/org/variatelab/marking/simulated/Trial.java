package org.variatelab.marking.simulated;

import java.util.List;
import java.util.Map;

/**
 * A sheet as it is handed in.
 *
 * @param r the random numbers, as they would be pasted
 * @param student the habit, the ways of working, and what went wrong
 * @param typed the text of each box, by its key
 * @param judged the keys of the boxes that the measure is about, in the order of the working
 * @param cause the cause that should be named, or empty
 */
public record Trial(
    String method,
    Map<String, String> params,
    String r,
    String student,
    Map<String, String> typed,
    List<String> judged,
    String cause) {
  @Override
  public String toString() {
    return "%s %s r=[%s] (%s) %s".formatted(method, params, r, student, typed).replace("\n", "; ");
  }
}
