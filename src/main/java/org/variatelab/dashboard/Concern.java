package org.variatelab.dashboard;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.variatelab.coursework.ClassRecord;
import org.variatelab.coursework.ClassRecord.Student;
import org.variatelab.coursework.Report;
import org.variatelab.coursework.Standing;
import org.variatelab.coursework.Terms;
import org.variatelab.input.Words;

/** A student who needs attention, and why. */
record Concern(Student student, List<String> reasons, double points) {
  /** An assignment that closed longer ago is no longer a reason to get in touch. */
  private static final Duration MEMORY = Duration.ofDays(14);

  /** Those with fewest points first, and then those with most reasons. */
  static List<Concern> of(ClassRecord record, Mistakes mistakes, Map<String, String> titles) {
    return record.students().stream()
        .map(
            student ->
                new Concern(
                    student, reasons(student, record.now(), mistakes, titles), student.points()))
        .filter(concern -> !concern.reasons().isEmpty())
        .sorted(
            Comparator.comparingDouble(Concern::points)
                .thenComparingInt(concern -> -concern.reasons().size()))
        .toList();
  }

  private static List<String> reasons(
      Student student, Instant now, Mistakes mistakes, Map<String, String> titles) {
    List<Report> recent =
        student.reports().stream()
            .filter(
                report -> !report.isExcused() && now.isBefore(report.terms().closes().plus(MEMORY)))
            .toList();
    List<String> reasons = new ArrayList<>();
    add(
        reasons,
        "Not started",
        recent.stream()
            .filter(report -> !report.isStarted() && isHalfOver(report.terms(), now))
            .map(report -> report.assignment().title())
            .toList());
    add(
        reasons,
        "Out of attempts",
        recent.stream()
            .flatMap(report -> report.counted().stream())
            .filter(Concern::isStuck)
            .map(standing -> standing.item().exercise().title())
            .toList());
    add(
        reasons,
        "The same mistake again",
        mistakes.of(student).stream()
            .filter(habit -> habit.times() > 1 && !habit.stopped())
            .map(
                habit ->
                    titles.getOrDefault(habit.cause(), habit.cause())
                        + " ("
                        + Words.count(habit.times(), "time")
                        + ")")
            .toList());
    return reasons;
  }

  private static void add(List<String> reasons, String reason, List<String> cases) {
    if (!cases.isEmpty()) {
      reasons.add(reason + ": " + String.join("; ", cases));
    }
  }

  private static boolean isHalfOver(Terms terms, Instant now) {
    return Duration.between(terms.opens(), now).compareTo(Duration.between(now, terms.due())) >= 0;
  }

  private static boolean isStuck(Standing standing) {
    return standing.attemptsLeft() == 0 && !standing.isSolved() && standing.adjustment() == null;
  }
}
