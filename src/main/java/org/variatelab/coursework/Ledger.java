package org.variatelab.coursework;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.variatelab.account.Account;
import org.variatelab.course.Course;
import org.variatelab.db.Database;

/** Attempts and extensions, read in two queries however many students there are. */
public final class Ledger {
  /** An item or an assignment, and a student. */
  private record Key(String what, String student) {}

  private static final String ATTEMPTS =
      "SELECT s.item_id, s.account_id, s.attempt, credit, s.hints, submitted_at FROM submission s"
          + " JOIN marking m ON m.item_id = s.item_id AND m.account_id = s.account_id AND m.attempt"
          + " = s.attempt JOIN item ON item.id = s.item_id JOIN assignment a ON a.id ="
          + " item.assignment_id WHERE ";
  private static final String EXTENSIONS =
      "SELECT s.assignment_id, s.account_id, s.due, extra_attempts FROM extension s JOIN assignment"
          + " a ON a.id = s.assignment_id WHERE ";

  private final Map<Key, List<Attempt>> attempts = new HashMap<>();
  private final Map<Key, Extension> extensions = new HashMap<>();

  private Ledger(Database database, String condition, Object... arguments) {
    database.forEach(this::addAttempt, ATTEMPTS + condition, arguments);
    database.forEach(this::addExtension, EXTENSIONS + condition, arguments);
    attempts.values().forEach(list -> list.sort(Comparator.comparingInt(Attempt::number)));
  }

  public static Ledger of(Database database, Course course) {
    return new Ledger(database, "a.course_id = ?", course.id());
  }

  public static Ledger of(Database database, Course course, Account student) {
    return new Ledger(database, "a.course_id = ? AND s.account_id = ?", course.id(), student.id());
  }

  public static Ledger of(Database database, Assignment assignment) {
    return new Ledger(database, "a.id = ?", assignment.id());
  }

  public Report report(Assignment assignment, Account student) {
    Terms terms =
        assignment.terms(
            extensions.getOrDefault(new Key(assignment.id(), student.id()), Extension.NONE));
    List<Standing> standings =
        assignment.items().stream()
            .map(
                item ->
                    new Standing(
                        item,
                        terms,
                        attempts.getOrDefault(new Key(item.id(), student.id()), List.of())))
            .toList();
    return new Report(assignment, terms, standings);
  }

  private void addAttempt(ResultSet row) throws SQLException {
    attempts
        .computeIfAbsent(new Key(row.getString(1), row.getString(2)), key -> new ArrayList<>(2))
        .add(
            new Attempt(
                row.getInt(3),
                row.getDouble(4),
                row.getInt(5),
                Instant.ofEpochMilli(row.getLong(6))));
  }

  private void addExtension(ResultSet row) throws SQLException {
    extensions.put(
        new Key(row.getString(1), row.getString(2)),
        new Extension(WallClock.stored(row.getString(3)), row.getInt(4)));
  }
}
