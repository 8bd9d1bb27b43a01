package org.variatelab.input;

import java.util.List;

/** Input that cannot be used, with each fault tied to the field that holds it. */
public final class InputException extends RuntimeException {
  /** One fault: the field's name, and a sentence that gives the cause and the fix. */
  public record Problem(String field, String message) {}

  private final List<Problem> problems;

  public InputException(String field, String message) {
    this(List.of(new Problem(field, message)));
  }

  public InputException(List<Problem> problems) {
    super(problems.get(0).message());
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }

  public Problem first() {
    return problems.get(0);
  }
}
