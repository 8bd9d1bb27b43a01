package org.variatelab.account;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.variatelab.db.Database;
import org.variatelab.db.Tokens;

/** One-time links, which stand in for a mail server. Each method gives the path of a new one. */
public record Links(Database database, Clock clock) {
  enum Purpose {
    SETUP,
    INVITE,
    RESET
  }

  record Link(Purpose purpose, Role role, @Nullable String courseId, @Nullable String accountId) {}

  /** Makes the first instructor. It stops working once there is one. */
  public String setup() {
    return issue(new Link(Purpose.SETUP, Role.INSTRUCTOR, null, null), Duration.ofDays(7));
  }

  /** Makes someone staff: of a class, or with no class an instructor who will make their own. */
  public String invite(Role role, @Nullable String courseId) {
    return issue(new Link(Purpose.INVITE, role, courseId, null), Duration.ofDays(7));
  }

  /** Lets its holder choose the account's password. It replaces any earlier such link. */
  public String reset(Account account) {
    database.execute("DELETE FROM link WHERE account_id = ?", account.id());
    return issue(new Link(Purpose.RESET, account.role(), null, account.id()), Duration.ofDays(2));
  }

  Optional<Link> find(String token) {
    return database.find(
        row ->
            new Link(
                Purpose.valueOf(row.getString("purpose")),
                Role.valueOf(row.getString("role")),
                row.getString("course_id"),
                row.getString("account_id")),
        "SELECT * FROM link WHERE token_digest = ? AND expires_at > ? AND (purpose <> 'SETUP' OR"
            + " NOT EXISTS (SELECT 1 FROM account WHERE role = 'INSTRUCTOR'))",
        Tokens.digest(token),
        clock.millis());
  }

  /** Uses a link up. Of two who race for it, or for two setup links, only one gets true. */
  boolean spend(String token, Link link) {
    String sql = "DELETE FROM link WHERE token_digest = ? OR (purpose = 'SETUP' AND purpose = ?)";
    return database.execute(sql, Tokens.digest(token), link.purpose().name()) > 0;
  }

  private String issue(Link link, Duration life) {
    String token = Tokens.secret();
    database.execute("DELETE FROM link WHERE expires_at <= ?", clock.millis());
    database.execute(
        "INSERT INTO link (token_digest, purpose, role, course_id, account_id, expires_at) VALUES"
            + " (?, ?, ?, ?, ?, ?)",
        Tokens.digest(token),
        link.purpose().name(),
        link.role().name(),
        link.courseId(),
        link.accountId(),
        clock.millis() + life.toMillis());
    return "/link/" + token;
  }
}
