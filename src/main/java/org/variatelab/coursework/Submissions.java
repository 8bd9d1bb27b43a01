package org.variatelab.coursework;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.variatelab.account.Account;
import org.variatelab.db.Database;
import org.variatelab.db.Json;
import org.variatelab.engine.Cause;
import org.variatelab.exercise.Result;
import org.variatelab.exercise.Variant;
import org.variatelab.input.DecimalMark;

/** The stored submissions. They are added to, and never changed. */
public record Submissions(Database database, Versions versions) {
  private record Row(
      String itemId,
      String studentId,
      int attempt,
      String version,
      String variant,
      String answers,
      String decimalMark,
      int hints,
      long at) {}

  public List<Submission> of(Item item, Account student) {
    return where("item_id = ? AND account_id = ?", item.id(), student.id());
  }

  void add(Submission submission, Result result) {
    database.execute(
        "INSERT INTO submission (item_id, account_id, attempt, version, variant, answers,"
            + " decimal_mark, hints, submitted_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        submission.itemId(),
        submission.studentId(),
        submission.attempt(),
        submission.exercise().version(),
        Json.write(submission.variant()),
        Json.write(submission.answers()),
        submission.decimalMark().name(),
        submission.hints(),
        submission.at().toEpochMilli());
    saveMarking(submission, result);
  }

  private void saveMarking(Submission submission, Result result) {
    database.execute(
        "INSERT INTO marking (item_id, account_id, attempt, credit, first_fault, causes) VALUES (?,"
            + " ?, ?, ?, ?, ?) ON CONFLICT (item_id, account_id, attempt) DO UPDATE SET credit ="
            + " excluded.credit, first_fault = excluded.first_fault, causes = excluded.causes",
        submission.itemId(),
        submission.studentId(),
        submission.attempt(),
        result.credit(),
        result.firstFault().orElse(""),
        result.causes().stream().map(Cause::id).collect(Collectors.joining(" ")));
  }

  private List<Submission> where(String condition, Object... arguments) {
    List<Row> rows =
        database.list(
            (row, context) ->
                new Row(
                    row.getString(1),
                    row.getString(2),
                    row.getInt(3),
                    row.getString(4),
                    row.getString(5),
                    row.getString(6),
                    row.getString(7),
                    row.getInt(8),
                    row.getLong(9)),
            "SELECT item_id, account_id, attempt, version, variant, answers, decimal_mark, hints,"
                + " submitted_at FROM submission WHERE "
                + condition
                + " ORDER BY item_id, account_id, attempt",
            arguments);
    return rows.stream()
        .map(
            row ->
                new Submission(
                    row.itemId(),
                    row.studentId(),
                    row.attempt(),
                    versions.get(row.version()),
                    Json.read(row.variant(), Variant.class),
                    Json.readTexts(row.answers()),
                    DecimalMark.valueOf(row.decimalMark()),
                    row.hints(),
                    Instant.ofEpochMilli(row.at())))
        .toList();
  }
}
