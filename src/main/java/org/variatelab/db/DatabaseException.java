package org.variatelab.db;

import java.sql.SQLException;

/**
 * The database refused or failed. Its message holds the cause's, and never a statement's values.
 */
public final class DatabaseException extends RuntimeException {
  DatabaseException(SQLException cause) {
    super(cause.getMessage(), cause);
  }

  DatabaseException(String reason) {
    super(reason);
  }

  /** What users may be told of the cause. */
  public String reason() {
    String message = String.valueOf(getMessage());
    if (message.matches("(?is).*(?:SQLITE_FULL|SQLITE_IOERR|No space left).*")) {
      return "The server’s disk is full or failing";
    }
    return message.matches("(?is).*(?:SQLITE_BUSY|lock timeout).*")
        ? "The database is locked"
        : "The database did not answer";
  }
}
