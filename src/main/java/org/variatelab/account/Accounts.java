package org.variatelab.account;

import java.text.Normalizer;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.variatelab.db.Database;
import org.variatelab.db.Tokens;
import org.variatelab.input.InputException;

/** The stored accounts. */
public record Accounts(Database database, Clock clock) {
  /** A username as it is stored, whatever case or padding it was typed with. */
  public static String normalized(String username) {
    return Normalizer.normalize(username, Normalizer.Form.NFKC)
        .replaceAll("\\p{Cf}", "")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /**
   * Makes an account.
   *
   * @throws InputException if the username is taken
   */
  public Account create(Registration details, Role role) {
    Account account = new Account(Tokens.id(), details.username(), details.name(), role);
    int made =
        database.execute(
            "INSERT INTO account (id, username, name, role, password_hash, created_at) VALUES (?,"
                + " ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
            account.id(),
            account.username(),
            account.name(),
            role.name(),
            details.passwordHash(),
            clock.millis());
    if (made == 0) {
      throw new InputException(
          "username",
          "An account already has this email or username. Sign in to it, or choose another.");
    }
    return account;
  }

  public Optional<Account> find(String id) {
    return database.find(Account::fromRow, "SELECT * FROM account WHERE id = ?", id);
  }

  public Optional<Account> named(String username) {
    return database.find(
        Account::fromRow, "SELECT * FROM account WHERE username = ?", normalized(username));
  }

  public List<Account> instructors() {
    return database.list(
        Account::fromRow, "SELECT * FROM account WHERE role = 'INSTRUCTOR' ORDER BY username");
  }

  Optional<Account> authenticate(String username, String password) {
    String hash =
        database
            .find(
                row -> row.getString(1),
                "SELECT password_hash FROM account WHERE username = ?",
                normalized(username))
            .orElse("");
    return Passwords.matches(password, hash) ? named(username) : Optional.empty();
  }

  /** Also ends whatever the old password or an earlier link had opened. */
  void setPassword(Account account, String hash) {
    database.change(
        () -> {
          database.execute("UPDATE account SET password_hash = ? WHERE id = ?", hash, account.id());
          database.execute("DELETE FROM session WHERE account_id = ?", account.id());
          database.execute("DELETE FROM link WHERE account_id = ?", account.id());
          database.execute("DELETE FROM sign_in_try WHERE username = ?", account.username());
        });
  }

  void rename(Account account, String name) {
    database.execute("UPDATE account SET name = ? WHERE id = ?", name, account.id());
  }

  /** A reset link that was issued for a student must not open a staff account. */
  void promote(Account account, Role role) {
    if (role.compareTo(account.role()) > 0) {
      database.execute("UPDATE account SET role = ? WHERE id = ?", role.name(), account.id());
      database.execute("DELETE FROM link WHERE account_id = ?", account.id());
    }
  }
}
