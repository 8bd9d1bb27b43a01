package org.variatelab.exercise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The exercises on offer, in teaching order. */
public record Bank(ExerciseReader reader, List<Exercise> exercises) {
  /** Those that ship in the jar. The build has already checked them. */
  public static Bank builtIn(ExerciseReader reader) {
    try {
      URI folder = Bank.class.getResource("/exercises").toURI();
      if (!folder.getScheme().equals("jar")) {
        return of(reader, Path.of(folder));
      }
      try (FileSystem jar = FileSystems.newFileSystem(folder, Map.of())) {
        return of(reader, jar.getPath("/exercises"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Bank of(ExerciseReader reader, Path folder) throws IOException {
    ExerciseFolder found = ExerciseFolder.read(folder, reader, 0);
    if (!found.faults().isEmpty()) {
      throw new IllegalStateException(found.faults().get(0));
    }
    return new Bank(reader, List.of()).with(found.exercises());
  }

  /** With more exercises. One that has the id of an earlier one takes its place. */
  public Bank with(List<Exercise> more) {
    Map<String, Exercise> byId = new LinkedHashMap<>();
    exercises.forEach(exercise -> byId.put(exercise.id(), exercise));
    more.forEach(exercise -> byId.put(exercise.id(), exercise));
    List<String> lessons = List.copyOf(reader.lessons().keySet());
    Comparator<Exercise> order =
        Comparator.comparingInt((Exercise exercise) -> lessons.indexOf(exercise.lesson()))
            .thenComparing(exercise -> !exercise.readyMade())
            .thenComparing(Exercise::kind)
            .thenComparingDouble(Exercise::points)
            .thenComparing(Exercise::id);
    return new Bank(reader, byId.values().stream().sorted(order).toList());
  }

  public Optional<Exercise> find(String id) {
    return exercises.stream().filter(exercise -> exercise.id().equals(id)).findFirst();
  }

  public List<Exercise> forLesson(String lesson) {
    return exercises.stream().filter(exercise -> exercise.lesson().equals(lesson)).toList();
  }

  /** Those that anyone may practise. */
  public Bank forPractice() {
    return new Bank(reader, exercises.stream().filter(Exercise::practice).toList());
  }
}
