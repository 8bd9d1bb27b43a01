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

/** Attempts and corrections, read in four queries however many students there are. */
public final class Ledger {
  /** An item or an assignment, and a student. */
  private record Key(String what, String student) {}

  private static final String BY_ITEM =
      " JOIN item ON item.id = s.item_id JOIN assignment a ON a.id = item.assignment_id WHERE ";
  private static final String BY_ASSIGNMENT = " JOIN assignment a ON a.id = s.assignment_id WHERE ";
  private static final String ATTEMPTS =
      "SELECT s.item_id, s.account_id, s.attempt, credit, s.hints, submitted_at, first_fault,"
          + " causes FROM submission s JOIN marking m ON m.item_id = s.item_id AND m.account_id ="
          + " s.account_id AND m.attempt = s.attempt";

  private final Map<Key, List<Attempt>> attempts = new HashMap<>();
  private final Map<Key, Extension> extensions = new HashMap<>();
  private final Map<Key, Adjustment> adjustments = new HashMap<>();
  private final Map<Key, String> excusals = new HashMap<>();

  /** The same few ids and keys come up in row after row, so each is held once. */
  private final Map<String, String> shared = new HashMap<>();

  private Ledger(Database database, String condition, Object... arguments) {
    database.forEach(this::addAttempt, ATTEMPTS + BY_ITEM + condition, arguments);
    attempts.values().forEach(list -> list.sort(Comparator.comparingInt(Attempt::number)));
    database.forEach(
        row ->
            extensions.put(
                key(row), new Extension(WallClock.stored(row.getString(3)), row.getInt(4))),
        "SELECT s.assignment_id, s.account_id, s.due, extra_attempts FROM extension s"
            + BY_ASSIGNMENT
            + condition,
        arguments);
    database.forEach(
        row -> adjustments.put(key(row), new Adjustment(row.getDouble(3), row.getString(4))),
        "SELECT s.item_id, s.account_id, share, reason FROM score_override s" + BY_ITEM + condition,
        arguments);
    database.forEach(
        row -> excusals.put(key(row), row.getString(3)),
        "SELECT s.assignment_id, s.account_id, reason FROM excusal s" + BY_ASSIGNMENT + condition,
        arguments);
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
    Key whole = new Key(assignment.id(), student.id());
    Terms terms = assignment.terms(extensions.getOrDefault(whole, Extension.NONE));
    List<Standing> standings = new ArrayList<>(assignment.items().size());
    for (Item item : assignment.items()) {
      Key key = new Key(item.id(), student.id());
      standings.add(
          new Standing(item, terms, attempts.getOrDefault(key, List.of()), adjustments.get(key)));
    }
    return new Report(assignment, terms, standings, excusals.getOrDefault(whole, ""));
  }

  /**
   * Swaps in an attempt that was marked again, and says whether it differs. Earlier reports keep
   * the old one.
   */
  boolean replace(Item item, String studentId, Attempt attempt) {
    Key key = new Key(item.id(), studentId);
    List<Attempt> list = new ArrayList<>(attempts.getOrDefault(key, List.of()));
    attempts.put(key, list);
    // One that came in after this ledger was read is new to it.
    return attempt.number() > list.size()
        ? list.add(attempt)
        : !list.set(attempt.number() - 1, attempt).equals(attempt);
  }

  private void addAttempt(ResultSet row) throws SQLException {
    String causes = row.getString(8);
    List<String> named =
        causes.isEmpty() ? List.of() : List.of(causes.split(" ")).stream().map(this::once).toList();
    attempts
        .computeIfAbsent(key(row), key -> new ArrayList<>(2))
        .add(
            new Attempt(
                row.getInt(3),
                row.getDouble(4),
                row.getInt(5),
                Instant.ofEpochMilli(row.getLong(6)),
                once(row.getString(7)),
                named));
  }

  private Key key(ResultSet row) throws SQLException {
    return new Key(once(row.getString(1)), once(row.getString(2)));
  }

  private String once(String text) {
    return shared.computeIfAbsent(text, same -> same);
  }
}
