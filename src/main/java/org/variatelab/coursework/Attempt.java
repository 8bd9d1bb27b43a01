package org.variatelab.coursework;

import java.time.Instant;
import java.util.List;
import org.variatelab.engine.Cause;
import org.variatelab.exercise.Result;

/**
 * A submission without its text: what its score depends on, and what went wrong in it.
 *
 * @param hints how many had been taken by then
 * @param firstFault the key of the first wrong step, or empty
 * @param causes the ids of the named mistakes
 */
public record Attempt(
    int number, double credit, int hints, Instant at, String firstFault, List<String> causes) {
  static Attempt of(int number, Result result, int hints, Instant at) {
    return new Attempt(
        number,
        result.credit(),
        hints,
        at,
        result.firstFault().orElse(""),
        result.causes().stream().map(Cause::id).toList());
  }
}
