package org.variatelab.cli;

/** Ends a command with one line for the operator, and no stack trace. */
public final class CommandFailure extends RuntimeException {
  public CommandFailure(String line) {
    super(line);
  }

  public CommandFailure(String line, Throwable cause) {
    super(line, cause);
  }

  /** The first line of what lies at the bottom of a failure. */
  public static String rootCause(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message =
        root.getMessage() == null ? root.getClass().getSimpleName() : root.getMessage();
    return message.lines().findFirst().orElse("");
  }
}
