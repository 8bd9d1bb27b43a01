package org.variatelab.dashboard;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.variatelab.coursework.Assignment;
import org.variatelab.coursework.Attempt;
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
   * @param stopped whether they have since earned marks by work, without it, where the class has
   *     made it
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

  private final Map<String, List<Habit>> habitsByCause = new HashMap<>();

  /** The first pass over the class: where each mistake is made. */
  void note(Sighting sighting) {
    for (String cause : sighting.attempt().causes()) {
      itemsByCause
          .computeIfAbsent(cause, none -> new HashMap<>())
          .merge(sighting.item().id(), 1, Integer::sum);
    }
  }

  /** The second: one student's habits, from all their attempts. */
  List<Habit> judge(List<Sighting> own) {
    Map<String, List<Sighting>> made = new LinkedHashMap<>();
    for (Sighting sighting : own) {
      for (String cause : sighting.attempt().causes()) {
        made.computeIfAbsent(cause, none -> new ArrayList<>()).add(sighting);
      }
    }
    List<Habit> habits =
        made.entrySet().stream().map(each -> habit(each.getKey(), each.getValue(), own)).toList();
    habits.forEach(
        habit ->
            habitsByCause.computeIfAbsent(habit.cause(), none -> new ArrayList<>()).add(habit));
    return habits;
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

  int timesIn(String cause, Item item) {
    return itemsByCause.getOrDefault(cause, Map.of()).getOrDefault(item.id(), 0);
  }

  private Habit habit(String cause, List<Sighting> made, List<Sighting> own) {
    Sighting latest = made.stream().max(IN_TIME).orElseThrow();
    boolean stopped =
        own.stream()
            .anyMatch(
                later ->
                    IN_TIME.compare(later, latest) > 0
                        && later.attempt().credit() > 0
                        && later.attempt().showsWork()
                        && timesIn(cause, later.item()) > 0);
    return new Habit(cause, made.size(), latest, stopped);
  }

  /** The reports are the student's, and no sighting holds on to them. */
  static List<Sighting> sightings(Student student, List<Report> reports) {
    List<Sighting> sightings = new ArrayList<>();
    for (Report report : reports) {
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
