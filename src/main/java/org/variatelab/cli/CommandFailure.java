package org.variatelab.cli;

/** Ends a command with one line for the operator, and no stack trace. */
public final class CommandFailure extends RuntimeException {
  public CommandFailure(String line) {
    super(line);
  }

  public CommandFailure(String line, Throwable cause) {
    super(line, cause);
  }
}
