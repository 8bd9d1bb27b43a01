package org.variatelab.dashboard;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.variatelab.coursework.Assignment;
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

  /** Counts up one assignment's reports, a student at a time. */
  static final class Count {
    private final long[] bands = new long[BANDS.size()];
    private int students;
    private int started;
    private long finished;
    private double shares;

    void add(Report report) {
      students += report.isExcused() ? 0 : 1;
      if (!report.isExcused() && report.isStarted()) {
        double share = report.share();
        started++;
        shares += share;
        bands[band(share)]++;
        finished += report.isFinished() ? 1 : 0;
      }
    }

    Progression of(Assignment assignment, Instant now) {
      String caption =
          "Students by score: "
              + IntStream.range(0, bands.length)
                  .mapToObj(i -> bands[i] + " at " + BANDS.get(i) + "%")
                  .collect(Collectors.joining(", "))
              + ".";
      return new Progression(
          assignment,
          new Schedule(assignment.course(), assignment.terms(), now).headline(),
          students,
          started,
          finished,
          started == 0 ? "–" : Points.percent(shares / started),
          Figure.bars("Score, %", "Students", BANDS, bands, caption));
    }
  }

  public boolean isStarted() {
    return started > 0;
  }

  /** Which fifth a share falls in, from 0. */
  static int band(double share) {
    return (int) Math.min(BANDS.size() - 1, Math.floor(share * BANDS.size() + 1e-9));
  }
}
