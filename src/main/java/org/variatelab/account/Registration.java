package org.variatelab.account;

import java.util.Optional;
import org.variatelab.web.Fields;

/**
 * A new account's details, checked, and with the slow hashing done before any transaction starts.
 */
public record Registration(String name, String username, String passwordHash) {
  public static final int LONGEST_NAME = 100;

  /** Reads the fields name, username and password. */
  public static Optional<Registration> read(Fields fields) {
    String name = fields.line("name", "Your name", LONGEST_NAME);
    String username =
        Accounts.normalized(fields.line("username", "The email or username", LONGEST_NAME));
    if (username.contains(" ")) {
      fields.refuse("username", "An email or username has no spaces. Take them out.");
    }
    String password = Passwords.read(fields);
    return fields.isValid()
        ? Optional.of(new Registration(name, username, Passwords.hash(password)))
        : Optional.empty();
  }
}
