package org.variatelab.web;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.variatelab.input.InputException;

/** Gathers the first error of each field, so that a page can show them all at once. */
public class Errors {
  private final Map<String, String> errors = new LinkedHashMap<>();

  public String error(String name) {
    return errors.getOrDefault(name, "");
  }

  void forEachError(BiConsumer<String, String> action) {
    errors.forEach(action);
  }

  public boolean isValid() {
    return errors.isEmpty();
  }

  public void refuse(String name, String message) {
    errors.putIfAbsent(name, message);
  }

  /** The result, or nothing if the input was refused. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (InputException e) {
      e.problems().forEach(problem -> refuse(problem.field(), problem.message()));
      return Optional.empty();
    }
  }

  /** The first error of all, or empty. */
  public String firstError() {
    return errors.values().stream().findFirst().orElse("");
  }
}
