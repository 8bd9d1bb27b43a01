package org.variatelab.course;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.variatelab.account.Account;
import org.variatelab.db.Database;
import org.variatelab.db.Tokens;

/** The record of every change that staff make to a class's grades or people. */
public record Audit(Database database, Clock clock) {
  /** One change, in words. */
  public record Line(Instant at, String actor, String change) {}

  /** Makes a change and logs it, or does neither. */
  public void change(Membership by, @Nullable Account about, String words, Runnable change) {
    database.change(
        () -> {
          change.run();
          log(by, about, words);
        });
  }

  public void log(Membership by, @Nullable Account about, String words) {
    database.execute(
        "INSERT INTO audit (id, course_id, position, changed_at, actor, account_id, change) VALUES"
            + " (?, ?, (SELECT COALESCE(MAX(position), 0) + 1 FROM audit WHERE course_id = ?), ?,"
            + " ?, ?, ?)",
        Tokens.id(),
        by.course().id(),
        by.course().id(),
        clock.millis(),
        by.account().name() + " (" + by.account().username() + ")",
        about == null ? null : about.id(),
        words);
  }

  /** Newest first. */
  public List<Line> lines(Course course, int skip, int most) {
    return database.list(
        row -> new Line(Instant.ofEpochMilli(row.getLong(1)), row.getString(2), row.getString(3)),
        "SELECT changed_at, actor, change FROM audit WHERE course_id = ? ORDER BY position DESC,"
            + " changed_at DESC LIMIT ? OFFSET ?",
        course.id(),
        most,
        skip);
  }
}
