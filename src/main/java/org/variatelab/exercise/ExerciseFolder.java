package org.variatelab.exercise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.variatelab.table.TextDecoder;

/**
 * The exercises in a folder and below it. A file's name is its exercise's id.
 *
 * @param faults one line for each file that cannot be used
 * @param sheets how many answer sheets the check marked
 */
public record ExerciseFolder(
    List<Exercise> exercises, List<String> faults, int sheets, List<String> warnings) {
  public ExerciseFolder(List<Exercise> exercises, List<String> faults, int sheets) {
    this(exercises, faults, sheets, List.of());
  }

  private static final int MOST_BYTES = 400_000;

  /** Reads every .yaml and .yml file, and checks each over so many variants. */
  public static ExerciseFolder read(Path folder, ExerciseReader reader, int variants)
      throws IOException {
    List<Exercise> exercises = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Map<String, Path> seen = new HashMap<>();
    int sheets = 0;
    for (Path file : files(folder)) {
      String id =
          file.getFileName()
              .toString()
              .replaceFirst("\\.[^.]+$", "")
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N}]+", "-");
      try {
        Path twin = seen.putIfAbsent(id, file);
        if (twin != null) {
          throw new ExerciseFault(
              1, "", "The id " + id + " is already taken by " + twin + ". Rename one file.");
        }
        Exercise exercise = reader.read(id, text(file));
        sheets += variants == 0 ? 0 : ExerciseCheck.run(exercise, variants);
        exercises.add(exercise);
        if (variants > 0) {
          Advice.on(exercise).forEach(warning -> warnings.add(warning.in(file.toString())));
        }
      } catch (ExerciseFault e) {
        faults.add(e.in(file.toString()));
      }
    }
    return new ExerciseFolder(exercises, faults, sheets, warnings);
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      // Hidden files include the ._ copies that macOS leaves beside real ones.
      return all.filter(Files::isRegularFile)
          .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.ya?ml"))
          .filter(
              file ->
                  file.equals(folder)
                      || !folder.relativize(file).toString().matches("(?:.*[/\\\\])?\\..*"))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static String text(Path file) throws IOException {
    if (Files.size(file) > MOST_BYTES) {
      throw new ExerciseFault(1, "", "This file is too large to be an exercise.");
    }
    return TextDecoder.decode(Files.readAllBytes(file), Locale.getDefault())
        .orElseThrow(() -> new ExerciseFault(1, "", "This is not a text file."));
  }
}
