package org.variatelab.coursework;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.variatelab.account.Account;
import org.variatelab.course.Course;
import org.variatelab.course.Membership;
import org.variatelab.db.Database;
import org.variatelab.exercise.Exercise;
import org.variatelab.input.InputException;
import org.variatelab.input.Words;
import org.variatelab.marking.Standard;

/** The stored assignments. */
public record Assignments(Database database, Versions versions) {
  private record StoredItem(
      String assignmentId,
      String id,
      String version,
      double points,
      @Nullable Standard standard,
      boolean dropped) {}

  /** A class's assignments, by deadline. */
  public List<Assignment> of(Course course) {
    return load(course, "a.course_id = ?", course.id());
  }

  /** The assignment that the route's path names, which must belong to the class that it names. */
  public Assignment named(Context ctx) {
    return find(Membership.of(ctx).course(), ctx.pathParam("assignment"))
        .orElseThrow(NotFoundResponse::new);
  }

  Optional<Assignment> find(Course course, String id) {
    return load(course, "a.course_id = ? AND a.id = ?", course.id(), id).stream().findFirst();
  }

  /** Makes other changes to it, and submissions to these items, wait for this transaction. */
  void lock(Assignment assignment, List<Item> items) {
    database.execute("UPDATE assignment SET title = title WHERE id = ?", assignment.id());
    items.forEach(
        item -> database.execute("UPDATE work SET hints = hints WHERE item_id = ?", item.id()));
  }

  /**
   * Stores a new or changed assignment.
   *
   * @throws InputException if it drops an exercise that has submissions
   */
  public void save(Assignment assignment) {
    Policy policy = assignment.policy();
    database.change(
        () -> {
          database.execute(
              "INSERT INTO assignment (id, course_id, title, opens, due, attempts, scoring,"
                  + " late_hours, late_penalty, hint_cost, solutions, solutions_at, quiz,"
                  + " fresh_numbers) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT"
                  + " (id) DO UPDATE SET title = excluded.title, opens = excluded.opens, due ="
                  + " excluded.due, attempts = excluded.attempts, scoring = excluded.scoring,"
                  + " late_hours = excluded.late_hours, late_penalty = excluded.late_penalty,"
                  + " hint_cost = excluded.hint_cost, solutions = excluded.solutions, solutions_at"
                  + " = excluded.solutions_at, quiz = excluded.quiz, fresh_numbers ="
                  + " excluded.fresh_numbers",
              assignment.id(),
              assignment.course().id(),
              assignment.title(),
              policy.opens().toString(),
              policy.due().toString(),
              policy.attempts(),
              policy.scoring().name(),
              policy.lateHours(),
              policy.latePenalty(),
              policy.hintCost(),
              policy.solutions().name(),
              WallClock.text(policy.solutionsAt()),
              policy.quiz(),
              policy.freshNumbers());
          leftOut(assignment).forEach(this::remove);
          int position = 0;
          for (Item item : assignment.items()) {
            versions.keep(item.exercise());
            database.execute(
                "INSERT INTO item (id, assignment_id, position, version, points, digits,"
                    + " convention_stated, dropped) VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT"
                    + " (id) DO UPDATE SET position = excluded.position, points = excluded.points,"
                    + " digits = excluded.digits, convention_stated = excluded.convention_stated,"
                    + " dropped = excluded.dropped, version = excluded.version",
                item.id(),
                assignment.id(),
                position++,
                item.exercise().version(),
                item.points(),
                item.standard().digits(),
                item.standard().conventionStated(),
                item.dropped());
          }
        });
  }

  /**
   * Deletes an assignment.
   *
   * @throws InputException if it has submissions
   */
  void delete(Assignment assignment) {
    database.change(
        () -> {
          items("a.id = ?", assignment.id()).forEach(this::remove);
          database.execute("DELETE FROM assignment WHERE id = ?", assignment.id());
        });
  }

  /** Why the lab, practice and the API are closed to this account, if a quiz of theirs is open. */
  public Optional<String> closure(Account account, Instant now) {
    return database
        .list(
            row -> {
              Terms terms =
                  new Terms(
                      policy(row),
                      ZoneId.of(row.getString("zone")),
                      new Extension(WallClock.stored(row.getString("own_due")), 0));
              return terms.phase(now).takesAnswers() ? row.getString("title") : "";
            },
            "SELECT a.*, zone, e.due AS own_due FROM member m JOIN course ON course.id ="
                + " m.course_id JOIN assignment a ON a.course_id = m.course_id LEFT JOIN extension"
                + " e ON e.assignment_id = a.id AND e.account_id = m.account_id WHERE m.account_id"
                + " = ? AND m.role = 'STUDENT' AND m.active AND a.quiz AND NOT archived",
            account.id())
        .stream()
        .filter(title -> !title.isEmpty())
        .findFirst()
        .map(
            title ->
                "The lab, practice and the API are closed to your class while the quiz "
                    + Words.quote(title)
                    + " is open.");
  }

  /**
   * Checks that saving this would lose no submission.
   *
   * @throws InputException if it would
   */
  void requireSubmittedKept(Assignment assignment) {
    leftOut(assignment).forEach(this::requireUnsubmitted);
  }

  private List<StoredItem> leftOut(Assignment assignment) {
    return items("a.id = ?", assignment.id()).stream()
        .filter(old -> assignment.item(old.id()).isEmpty())
        .toList();
  }

  private void remove(StoredItem item) {
    requireUnsubmitted(item);
    database.execute("DELETE FROM item WHERE id = ?", item.id());
  }

  private void requireUnsubmitted(StoredItem item) {
    if (database.count("SELECT COUNT(*) FROM submission WHERE item_id = ?", item.id()) > 0) {
      throw new InputException(
          "exercises",
          "Students have submitted "
              + Words.quote(versions.get(item.version()).title())
              + ", so it must stay. Repair its key from the assignment’s page, or drop it if it"
              + " should not count.");
    }
  }

  private List<Assignment> load(Course course, String condition, Object... arguments) {
    Map<String, List<Item>> items = new HashMap<>();
    for (StoredItem item : items(condition, arguments)) {
      items
          .computeIfAbsent(item.assignmentId(), id -> new ArrayList<>())
          .add(new Item(item.id(), exercise(item), item.points(), item.dropped()));
    }
    return database.list(
        row ->
            new Assignment(
                row.getString("id"),
                course,
                row.getString("title"),
                policy(row),
                items.getOrDefault(row.getString("id"), List.of())),
        "SELECT * FROM assignment a WHERE " + condition + " ORDER BY due, opens, title, id",
        arguments);
  }

  private Exercise exercise(StoredItem item) {
    Exercise exercise = versions.get(item.version());
    return item.standard() == null ? exercise : exercise.withStandard(item.standard());
  }

  private List<StoredItem> items(String condition, Object... arguments) {
    return database.list(
        row ->
            new StoredItem(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getDouble(4),
                row.getObject(5) == null ? null : new Standard(row.getInt(5), row.getBoolean(6)),
                row.getBoolean(7)),
        "SELECT a.id, item.id, version, points, digits, convention_stated, dropped FROM item JOIN"
            + " assignment a ON a.id = assignment_id WHERE "
            + condition
            + " ORDER BY position",
        arguments);
  }

  private static Policy policy(ResultSet row) throws SQLException {
    return new Policy(
        LocalDateTime.parse(row.getString("opens")),
        LocalDateTime.parse(row.getString("due")),
        row.getInt("attempts"),
        Policy.Scoring.valueOf(row.getString("scoring")),
        row.getInt("late_hours"),
        row.getInt("late_penalty"),
        row.getInt("hint_cost"),
        Policy.Solutions.valueOf(row.getString("solutions")),
        WallClock.stored(row.getString("solutions_at")),
        row.getBoolean("quiz"),
        row.getBoolean("fresh_numbers"));
  }
}
