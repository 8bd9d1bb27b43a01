package org.variatelab.exercise;

/** Something wrong in an exercise's file, at a line and a key. */
public final class ExerciseFault extends RuntimeException {
  private final int line;
  private final String key;

  ExerciseFault(int line, String key, String message) {
    super(message);
    this.line = line;
    this.key = key;
  }

  /** As a compiler would put it: "calls.yaml:7: params.rate: …". */
  public String in(String file) {
    return file + ":" + line + ": " + (key.isEmpty() ? "" : key + ": ") + getMessage();
  }

  public int line() {
    return line;
  }

  public String key() {
    return key;
  }
}
