package org.variatelab.lab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.variatelab.input.InputException;

/** Collects the errors and notes that go beside each field. */
final class Messages {
  private final Map<String, String> errors = new LinkedHashMap<>();
  private final Map<String, List<String>> notes = new LinkedHashMap<>();

  /** The result, or nothing if the input was refused. */
  <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (InputException e) {
      e.problems().forEach(problem -> errors.putIfAbsent(problem.field(), problem.message()));
      return Optional.empty();
    }
  }

  void refuse(String field, String message) {
    errors.putIfAbsent(field, message);
  }

  String error(String field) {
    return errors.getOrDefault(field, "");
  }

  /** The first error of all, for a screen reader and for layouts that show no fields. */
  String firstError() {
    return errors.values().stream().findFirst().orElse("");
  }

  /** A field's notes, to read or add to. */
  List<String> notes(String field) {
    return notes.computeIfAbsent(field, name -> new ArrayList<>());
  }
}
