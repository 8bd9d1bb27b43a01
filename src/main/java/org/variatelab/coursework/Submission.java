package org.variatelab.coursework;

import java.time.Instant;
import java.util.Map;
import org.variatelab.exercise.Exercise;
import org.variatelab.exercise.Result;
import org.variatelab.exercise.Variant;
import org.variatelab.input.DecimalMark;

/** An attempt as it was handed in: all that is needed to mark it again. */
public record Submission(
    String itemId,
    String studentId,
    int attempt,
    Exercise exercise,
    Variant variant,
    Map<String, String> answers,
    DecimalMark decimalMark,
    int hints,
    Instant at) {
  public Result mark() {
    return exercise.pose(variant).mark(answers, decimalMark, exercise.standard());
  }

  Attempt asAttempt(Result result) {
    return Attempt.of(attempt, result, hints, at);
  }
}
