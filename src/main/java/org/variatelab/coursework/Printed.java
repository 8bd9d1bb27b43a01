package org.variatelab.coursework;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.variatelab.db.Database;
import org.variatelab.db.Json;
import org.variatelab.exercise.Variant;

/** The numbers on worksheets. Each is stored when it is first shown, and so never changes. */
record Printed(Database database) {
  /** Whether they are for paper alone, or are also the first that the student gets online. */
  enum Purpose {
    PAPER,
    ONLINE
  }

  private static final String OF_ITEM =
      "SELECT holder, variant FROM printed WHERE item_id = ? AND purpose = ?";

  /** Each holder's variant, drawn now for those who have none. */
  Map<String, Variant> issue(
      Item item, Purpose purpose, List<String> holders, Function<String, Variant> draw) {
    Map<String, Variant> stored = find(item, purpose, holders);
    List<String> missing =
        holders.stream().filter(holder -> !stored.containsKey(holder)).sorted().toList();
    if (missing.isEmpty()) {
      return stored;
    }
    List<String> arguments = new ArrayList<>(List.of(purpose.name()));
    missing.forEach(holder -> arguments.addAll(List.of(holder, Json.write(draw.apply(holder)))));
    arguments.addAll(List.of(item.id(), item.exercise().version()));
    database.execute(
        "INSERT INTO printed (item_id, purpose, holder, variant) SELECT id, ?, column1, column2"
            + " FROM item, (VALUES (?, ?)"
            + ", (?, ?)".repeat(missing.size() - 1)
            + ") AS drawn WHERE id = ? AND version = ? ON CONFLICT DO NOTHING",
        arguments.toArray());
    Map<String, Variant> issued = find(item, purpose, holders);
    if (!issued.keySet().containsAll(holders)) {
      throw Sheets.justChanged();
    }
    return issued;
  }

  Map<String, Variant> find(Item item, Purpose purpose, List<String> holders) {
    Map<String, Variant> found = new HashMap<>();
    if (!holders.isEmpty()) {
      database.forEach(
          row -> found.put(row.getString(1), Json.read(row.getString(2), Variant.class)),
          OF_ITEM + " AND holder IN (?" + ", ?".repeat(holders.size() - 1) + ")",
          Stream.concat(Stream.of(item.id(), purpose.name()), holders.stream()).toArray());
    }
    return found;
  }
}
