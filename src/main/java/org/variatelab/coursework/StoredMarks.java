package org.variatelab.coursework;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.variatelab.db.Json;
import org.variatelab.engine.Cause;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Verdict;

/** An attempt's marks as JSON, in the order of the working. These names never change. */
record StoredMarks(List<Box> boxes) {
  record Box(
      String key,
      String typed,
      String verdict,
      @Nullable String cause,
      @Nullable String title,
      String feedback,
      @Nullable Double exact,
      double credit) {
    static Box of(String key, Mark mark) {
      Cause cause = mark.cause();
      return new Box(
          key,
          mark.typed(),
          mark.verdict().id(),
          cause == null ? null : cause.id(),
          cause == null ? null : cause.title(),
          mark.feedback(),
          mark.exact().isPresent() ? mark.exact().getAsDouble() : null,
          mark.credit());
    }

    Mark mark() {
      return new Mark(
          typed,
          Verdict.valueOf(verdict.toUpperCase(Locale.ROOT)),
          cause == null || title == null ? null : new Cause(cause, title),
          feedback,
          exact == null ? OptionalDouble.empty() : OptionalDouble.of(exact),
          credit);
    }
  }

  static String write(Map<String, Mark> marks) {
    return Json.write(
        new StoredMarks(
            marks.entrySet().stream()
                .map(each -> Box.of(each.getKey(), each.getValue()))
                .toList()));
  }

  static Map<String, Mark> read(String json) {
    Map<String, Mark> marks = new LinkedHashMap<>();
    Json.read(json, StoredMarks.class).boxes().forEach(box -> marks.put(box.key(), box.mark()));
    return marks;
  }
}
