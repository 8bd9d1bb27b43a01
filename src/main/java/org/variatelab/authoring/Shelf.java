package org.variatelab.authoring;

import java.util.Comparator;
import java.util.List;
import org.variatelab.account.Account;
import org.variatelab.coursework.Versions;
import org.variatelab.db.Database;
import org.variatelab.exercise.Bank;
import org.variatelab.exercise.Exercise;

/** The exercises that each instructor has written. Only their author can assign them. */
public record Shelf(Database database, Versions versions, Bank shared) {
  /** All that this instructor can assign. */
  public Bank bank(Account instructor) {
    return shared.with(own(instructor));
  }

  List<Exercise> own(Account author) {
    return database
        .list(
            row -> row.getString(1),
            "SELECT version FROM own_exercise WHERE account_id = ?",
            author.id())
        .stream()
        .map(versions::get)
        .sorted(Comparator.comparing(Exercise::title))
        .toList();
  }

  void save(Account author, Exercise exercise) {
    database.change(
        () -> {
          versions.keep(exercise);
          database.execute(
              "INSERT INTO own_exercise (exercise_id, account_id, version) VALUES (?, ?, ?) ON"
                  + " CONFLICT (exercise_id) DO UPDATE SET version = excluded.version WHERE"
                  + " own_exercise.account_id = excluded.account_id",
              exercise.id(),
              author.id(),
              exercise.version());
        });
  }

  /** Assignments keep their own copy, so they are not touched. */
  void delete(Account author, Exercise exercise) {
    database.execute(
        "DELETE FROM own_exercise WHERE exercise_id = ? AND account_id = ?",
        exercise.id(),
        author.id());
  }
}
