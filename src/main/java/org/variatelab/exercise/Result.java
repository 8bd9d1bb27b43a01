package org.variatelab.exercise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.variatelab.engine.Cause;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Verdict;

/**
 * A marked answer sheet.
 *
 * @param credit the share of the exercise's points, before hints and lateness
 * @param marks by key, in the order of the working
 */
public record Result(double credit, Map<String, Mark> marks) {
  /** The marks that may be shown for free, because they do not depend on what is right. */
  public Map<String, Mark> unreadable() {
    Map<String, Mark> unreadable = new LinkedHashMap<>(marks);
    unreadable.values().removeIf(mark -> mark.verdict() != Verdict.UNREADABLE);
    return unreadable;
  }

  /** The key of the first step that went wrong. */
  public Optional<String> firstFault() {
    return marks.entrySet().stream()
        .filter(entry -> entry.getValue().isFault())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The named mistakes that cost marks. */
  public List<Cause> causes() {
    return marks.values().stream()
        .filter(Mark::isFault)
        .flatMap(mark -> Stream.ofNullable(mark.cause()))
        .distinct()
        .toList();
  }

  public boolean isPerfect() {
    return credit == 1;
  }
}
