package org.variatelab.dashboard;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.variatelab.coursework.Assignment;
import org.variatelab.coursework.Attempt;
import org.variatelab.coursework.ClassRecord;
import org.variatelab.coursework.ClassRecord.Student;
import org.variatelab.coursework.Item;
import org.variatelab.coursework.Report;
import org.variatelab.coursework.Standing;

/** Who made each named mistake, and whether they have stopped. */
final class Mistakes {
  /** One attempt, with where it was made. */
  record Sighting(Student student, Assignment assignment, Item item, Attempt attempt) {
    Instant at() {
      return attempt.at();
    }
  }

  /**
   * One student's history with one mistake.
   *
   * @param stopped whether they have since earned marks, without it, where the class has made it
   */
  record Habit(String cause, int times, Sighting latest, boolean stopped) {}

  /** One mistake across the class. */
  record Tally(String cause, List<Habit> habits) {
    long stopped() {
      return habits.stream().filter(Habit::stopped).count();
    }

    Sighting latest() {
      return habits.stream().map(Habit::latest).max(IN_TIME).orElseThrow();
    }
  }

  private static final Comparator<Sighting> IN_TIME =
      Comparator.comparing(Sighting::at).thenComparingInt(sighting -> sighting.attempt().number());

  /** How often each cause was seen in each item. */
  private final Map<String, Map<String, Integer>> itemsByCause = new HashMap<>();

  private final Map<String, List<Habit>> habitsByStudent = new HashMap<>();
  private final Map<String, List<Habit>> habitsByCause = new HashMap<>();

  Mistakes(ClassRecord record) {
    for (Student student : record.students()) {
      for (Sighting sighting : sightings(student)) {
        sighting
            .attempt()
            .causes()
            .forEach(
                cause ->
                    itemsByCause
                        .computeIfAbsent(cause, none -> new HashMap<>())
                        .merge(sighting.item().id(), 1, Integer::sum));
      }
    }
    for (Student student : record.students()) {
      List<Sighting> own = sightings(student);
      List<Habit> habits =
          own.stream()
              .flatMap(sighting -> sighting.attempt().causes().stream())
              .distinct()
              .map(cause -> habit(cause, own))
              .toList();
      habitsByStudent.put(student.id(), habits);
      habits.forEach(
          habit ->
              habitsByCause.computeIfAbsent(habit.cause(), none -> new ArrayList<>()).add(habit));
    }
  }

  /** Made by most students first. */
  List<Tally> tallies() {
    return habitsByCause.entrySet().stream()
        .map(entry -> new Tally(entry.getKey(), entry.getValue()))
        .sorted(
            Comparator.comparingInt((Tally tally) -> -tally.habits().size())
                .thenComparingLong(Tally::stopped)
                .thenComparing(Tally::cause))
        .toList();
  }

  List<Habit> of(Student student) {
    return habitsByStudent.getOrDefault(student.id(), List.of());
  }

  int timesIn(String cause, Item item) {
    return itemsByCause.getOrDefault(cause, Map.of()).getOrDefault(item.id(), 0);
  }

  private Habit habit(String cause, List<Sighting> own) {
    List<Sighting> made =
        own.stream().filter(sighting -> sighting.attempt().causes().contains(cause)).toList();
    Sighting latest = made.stream().max(IN_TIME).orElseThrow();
    boolean stopped =
        own.stream()
            .anyMatch(
                later ->
                    IN_TIME.compare(later, latest) > 0
                        && later.attempt().credit() > 0
                        && timesIn(cause, later.item()) > 0);
    return new Habit(cause, made.size(), latest, stopped);
  }

  static List<Sighting> sightings(Student student) {
    List<Sighting> sightings = new ArrayList<>();
    for (Report report : student.reports()) {
      for (Standing standing : report.standings()) {
        standing
            .attempts()
            .forEach(
                attempt ->
                    sightings.add(
                        new Sighting(student, report.assignment(), standing.item(), attempt)));
      }
    }
    return sightings;
  }
}
