package org.variatelab.coursework;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.variatelab.account.Account;
import org.variatelab.course.Member;
import org.variatelab.db.Database;
import org.variatelab.db.Json;
import org.variatelab.db.Secret;
import org.variatelab.exercise.Variant;

/** Issues each student their own variant, and keeps it with their draft and hints. */
public record Sheets(Database database, Secret secret) {
  private static final String ONE = " WHERE item_id = ? AND account_id = ?";

  /** The sheet that they would be issued, without storing it. */
  public Sheet unissued(Item item, Account student) {
    return new Sheet(draw(item, student, 1), 1, Map.of(), 0, false);
  }

  /** The variant that a member would be issued. */
  public Variant firstVariant(Item item, Member student) {
    return draw(item, student.placeId(), 1);
  }

  /** The variants issued so far for an item, by student id. */
  public Map<String, Variant> issued(Item item) {
    Map<String, Variant> variants = new HashMap<>();
    database.forEach(
        row -> variants.put(row.getString(1), Json.read(row.getString(2), Variant.class)),
        "SELECT account_id, variant FROM work WHERE item_id = ?",
        item.id());
    return variants;
  }

  /** Numbers for paper, apart from those online. The same holder always gets the same. */
  public Variant forPaper(Item item, String holder) {
    return item.exercise().draw(secret.seed("paper", holder, item.id()));
  }

  public Optional<Sheet> find(Item item, Account student) {
    return database.find(
        row ->
            new Sheet(
                Json.read(row.getString("variant"), Variant.class),
                row.getInt("round"),
                Json.readTexts(row.getString("draft")),
                row.getInt("hints"),
                row.getBoolean("solution_seen")),
        "SELECT * FROM work" + ONE,
        item.id(),
        student.id());
  }

  /**
   * Their sheet, issued now if they have none, or if they may answer one whose solution they saw.
   */
  public Sheet open(Item item, Account student, BooleanSupplier mayAnswer) {
    Optional<Sheet> sheet = find(item, student);
    if (sheet.isEmpty()) {
      database.execute(
          "INSERT INTO work (item_id, account_id, variant, round, draft, hints, solution_seen)"
              + " VALUES (?, ?, ?, 1, '{}', 0, FALSE) ON CONFLICT DO NOTHING",
          item.id(),
          student.id(),
          Json.write(draw(item, student, 1)));
    } else if (sheet.get().solutionSeen() && mayAnswer.getAsBoolean()) {
      int round = sheet.get().round();
      database.execute(
          "UPDATE work SET variant = ?, round = round + 1, draft = '{}', solution_seen = FALSE"
              + ONE
              + " AND round = ?",
          Json.write(draw(item, student, round + 1)),
          item.id(),
          student.id(),
          round);
    } else {
      return sheet.get();
    }
    return find(item, student).orElseThrow();
  }

  /** Ties a form to this student's current variant. */
  String stamp(Item item, Account student, Sheet sheet) {
    return secret.sign("sheet", item.id(), student.id(), Integer.toString(sheet.round()));
  }

  /**
   * Empty if the sheet has new numbers by now. Inside a transaction this also takes the row's lock,
   * which puts racing submissions in a line.
   */
  Optional<Sheet> saveDraft(Item item, Account student, Sheet sheet, Map<String, String> draft) {
    String json = Json.write(draft);
    return database.write(
        () ->
            database.find(
                row ->
                    new Sheet(
                        sheet.variant(), sheet.round(), draft, row.getInt(1), row.getBoolean(2)),
                "UPDATE work SET draft = ?" + ONE + " AND round = ? RETURNING hints, solution_seen",
                json,
                item.id(),
                student.id(),
                sheet.round()));
  }

  /** Takes the hint after those that the page showed, so that a double click takes one. */
  void takeHint(Item item, Account student, int shown) {
    if (shown < item.exercise().hints().size()) {
      database.execute(
          "UPDATE work SET hints = hints + 1" + ONE + " AND hints = ?",
          item.id(),
          student.id(),
          shown);
    }
  }

  void markSolutionSeen(Item item, Account student) {
    database.execute("UPDATE work SET solution_seen = TRUE" + ONE, item.id(), student.id());
  }

  private Variant draw(Item item, Account student, int round) {
    String placeId =
        database
            .find(
                row -> row.getString(1),
                "SELECT place_id FROM roster_entry r JOIN assignment a ON a.course_id = r.course_id"
                    + " JOIN item ON assignment_id = a.id WHERE item.id = ? AND account_id = ?",
                item.id(),
                student.id())
            .orElse(student.id());
    return draw(item, placeId, round);
  }

  /** The item stands for its exercise, so the same one in two assignments gets other numbers. */
  private Variant draw(Item item, String placeId, int round) {
    return item.exercise()
        .draw(secret.seed("variant", placeId, item.id(), Integer.toString(round)));
  }
}
