package org.variatelab.dashboard;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.variatelab.coursework.Assignment;
import org.variatelab.coursework.ClassRecord;
import org.variatelab.coursework.Report;
import org.variatelab.coursework.Schedule;
import org.variatelab.figure.Figure;
import org.variatelab.question.Points;

/**
 * How far the class is with one assignment. Excused students are left out.
 *
 * @param mean and the figure are over those who have started
 */
record Progression(
    Assignment assignment,
    String headline,
    int students,
    int started,
    long finished,
    String mean,
    Figure figure) {
  private static final List<String> BANDS = List.of("0–19", "20–39", "40–59", "60–79", "80–100");

  static Progression of(ClassRecord record, int position) {
    Assignment assignment = record.assignments().get(position);
    List<Report> counted =
        record.reports(position).stream().filter(report -> !report.isExcused()).toList();
    List<Report> started = counted.stream().filter(Report::isStarted).toList();
    long[] counts = new long[BANDS.size()];
    started.forEach(report -> counts[band(report.share())]++);
    String caption =
        "Students by score: "
            + IntStream.range(0, counts.length)
                .mapToObj(i -> counts[i] + " at " + BANDS.get(i) + "%")
                .collect(Collectors.joining(", "))
            + ".";
    return new Progression(
        assignment,
        new Schedule(record.course(), assignment.terms(), record.now()).headline(),
        counted.size(),
        started.size(),
        started.stream().filter(report -> report.finished() == report.counted().size()).count(),
        started.isEmpty()
            ? "–"
            : Points.percent(started.stream().mapToDouble(Report::share).average().orElseThrow()),
        Figure.bars("Score, %", "Students", BANDS, counts, caption));
  }

  /** Which fifth a share falls in, from 0. */
  static int band(double share) {
    return (int) Math.min(BANDS.size() - 1, Math.floor(share * BANDS.size() + 1e-9));
  }
}
