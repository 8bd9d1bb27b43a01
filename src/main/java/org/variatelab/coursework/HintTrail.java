package org.variatelab.coursework;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.variatelab.exercise.Exercise;
import org.variatelab.marking.Mark;

/**
 * Which hints a student has had. Each passes over those that their last attempt before it made
 * needless. Only attempts count: reading a draft would give verdicts away for free.
 *
 * @param taken their places in the exercise, from 0
 * @param hasMore whether one is left that would help
 */
record HintTrail(List<Integer> taken, boolean hasMore) {
  static HintTrail of(Exercise exercise, int count, List<Submission> attempts) {
    List<Integer> taken = new ArrayList<>();
    while (taken.size() < Math.min(count, exercise.hints().size())) {
      // A hint that was paid for is shown, even if a regrade has since made it needless.
      taken.add(
          next(exercise, taken, attempts).or(() -> next(exercise, taken, List.of())).orElseThrow());
    }
    return new HintTrail(taken, next(exercise, taken, attempts).isPresent());
  }

  private static Optional<Integer> next(
      Exercise exercise, List<Integer> taken, List<Submission> attempts) {
    Map<String, Mark> marks =
        attempts.stream()
            .filter(attempt -> attempt.hints() <= taken.size())
            .reduce((earlier, later) -> later)
            .map(attempt -> Objects.requireNonNullElse(attempt.marks(), Map.<String, Mark>of()))
            .orElse(Map.of());
    return IntStream.range(0, exercise.hints().size())
        .filter(hint -> !taken.contains(hint) && !exercise.isHintNeedless(hint, marks))
        .boxed()
        .findFirst();
  }

  public int count() {
    return taken.size();
  }
}
