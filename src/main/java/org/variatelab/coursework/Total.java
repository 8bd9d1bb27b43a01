package org.variatelab.coursework;

import java.time.Instant;
import java.util.List;

/**
 * A student's total over the assignments that have opened. They and their instructor see the same.
 */
final class Total {
  private Total() {}

  static double points(List<Report> reports) {
    return reports.stream().mapToDouble(Report::points).sum();
  }

  static double possible(List<Report> reports, Instant now) {
    return reports.stream()
        .filter(report -> report.hasScore(now))
        .mapToDouble(Report::possible)
        .sum();
  }
}
