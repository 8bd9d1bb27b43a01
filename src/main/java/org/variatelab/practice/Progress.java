package org.variatelab.practice;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import org.variatelab.account.Account;
import org.variatelab.db.Database;

/** How each student's latest try at each exercise went, in practice or in an assignment. */
public record Progress(Database database, Clock clock) {
  public void record(Account account, String exerciseId, double credit) {
    database.execute(
        "INSERT INTO progress (account_id, exercise_id, credit, tried_at) VALUES (?, ?, ?, ?) ON"
            + " CONFLICT (account_id, exercise_id) DO UPDATE SET credit = excluded.credit, tried_at"
            + " = excluded.tried_at",
        account.id(),
        exerciseId,
        credit,
        clock.millis());
  }

  /** The credit by exercise id, most recent first. */
  Map<String, Double> latest(Account account) {
    Map<String, Double> credits = new LinkedHashMap<>();
    database
        .list(
            row -> Map.entry(row.getString(1), row.getDouble(2)),
            "SELECT exercise_id, credit FROM progress WHERE account_id = ? ORDER BY tried_at DESC",
            account.id())
        .forEach(entry -> credits.put(entry.getKey(), entry.getValue()));
    return credits;
  }
}
