package org.variatelab.account;

import java.time.Clock;
import java.time.Duration;
import org.variatelab.db.Database;

/**
 * Slows the guessing of passwords. It counts by username, and never by address alone, so one
 * student's mistakes cannot lock out a room that shares an address.
 */
record Throttle(Database database, Clock clock) {
  static final Duration WINDOW = Duration.ofMinutes(10);

  private static final int TRIES_FROM_ONE_ADDRESS = 8;
  private static final int TRIES_FROM_ANYWHERE = 50;

  /** Counts a try before the password is checked, so that racing guesses count too. */
  boolean allows(String username, String address) {
    return database.write(
        () -> {
          // Takes the account's row lock, which puts PostgreSQL's racing tries in a line.
          database.execute("UPDATE account SET username = username WHERE username = ?", username);
          database.execute(
              "DELETE FROM sign_in_try WHERE tried_at <= ?", clock.millis() - WINDOW.toMillis());
          boolean allowed =
              database.count(
                          "SELECT COUNT(*) FROM sign_in_try WHERE username = ? AND address = ?",
                          username,
                          address)
                      < TRIES_FROM_ONE_ADDRESS
                  && database.count("SELECT COUNT(*) FROM sign_in_try WHERE username = ?", username)
                      < TRIES_FROM_ANYWHERE;
          if (allowed) {
            database.execute(
                "INSERT INTO sign_in_try (username, address, tried_at) VALUES (?, ?, ?)",
                username,
                address,
                clock.millis());
          }
          return allowed;
        });
  }

  void forget(String username, String address) {
    database.execute(
        "DELETE FROM sign_in_try WHERE username = ? AND address = ?", username, address);
  }
}
