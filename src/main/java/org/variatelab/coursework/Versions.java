package org.variatelab.coursework;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.variatelab.db.Database;
import org.variatelab.exercise.Exercise;
import org.variatelab.exercise.ExerciseReader;

/**
 * Keeps the source of every exercise that was ever assigned, so that editing a file changes no past
 * work.
 */
public final class Versions {
  private final Database database;
  private final ExerciseReader reader;
  private final Map<String, Exercise> parsed = new ConcurrentHashMap<>();

  public Versions(Database database, ExerciseReader reader) {
    this.database = database;
    this.reader = reader;
  }

  public void keep(Exercise exercise) {
    database.execute(
        "INSERT INTO exercise_version (version, exercise_id, source) VALUES (?, ?, ?) ON CONFLICT"
            + " DO NOTHING",
        exercise.version(),
        exercise.id(),
        exercise.source());
  }

  public Exercise get(String version) {
    Exercise exercise = parsed.get(version);
    if (exercise == null) {
      exercise =
          database
              .find(
                  row -> reader.read(row.getString(1), row.getString(2)),
                  "SELECT exercise_id, source FROM exercise_version WHERE version = ?",
                  version)
              .orElseThrow();
      parsed.put(version, exercise);
    }
    return exercise;
  }
}
