package org.variatelab.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Verdict;

/**
 * A pick of one among several, numbered from 1 as they are shown.
 *
 * @param feedback Markdown for each pick
 */
record Choices(int size, int right, IntFunction<String> feedback) {
  Optional<Mark> mark(Map<String, String> answers) {
    return Optional.ofNullable(answers.get(Question.CHOICE)).map(this::mark);
  }

  private Mark mark(String typed) {
    int pick = typed.matches("\\d{1,3}") ? Integer.parseInt(typed) : 0;
    if (pick < 1 || pick > size) {
      return Mark.of(typed, Verdict.UNREADABLE, null, "Pick one of the choices.");
    }
    return Mark.of(
        typed, pick == right ? Verdict.CORRECT : Verdict.WRONG, null, feedback.apply(pick));
  }

  List<String> wrongPicks() {
    return IntStream.rangeClosed(1, size)
        .filter(pick -> pick != right)
        .mapToObj(Integer::toString)
        .toList();
  }
}
