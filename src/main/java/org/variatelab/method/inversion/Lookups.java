package org.variatelab.method.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.variatelab.engine.Algorithm;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Step;
import org.variatelab.figure.Table;
import org.variatelab.input.Words;
import org.variatelab.method.common.Causes;

/** What the methods that look R up in a table have in common. */
final class Lookups {
  private static final int MOST_ROWS = 15;

  private Lookups() {}

  /** The table, or the part of a long one around the row that the trace has found. */
  static Table table(
      String title,
      List<String> headings,
      int size,
      IntFunction<List<String>> cells,
      Step lookup,
      List<Frame> frames) {
    int found =
        frames.stream()
            .filter(Frame::selected)
            .flatMap(frame -> frame.visible().all(lookup).stream())
            .mapToInt(entry -> (int) entry.value())
            .findFirst()
            .orElse(0);
    int first = Math.max(1, Math.min(found - MOST_ROWS / 2, size - MOST_ROWS + 1));
    int last = Math.min(size, first + MOST_ROWS - 1);
    List<Table.Row> rows = new ArrayList<>();
    for (int row = first; row <= last; row++) {
      rows.add(new Table.Row(cells.apply(row), row == found));
    }
    String note =
        size <= MOST_ROWS
            ? ""
            : "Rows %s to %s of %s. The trace brings the row for R into view."
                .formatted(Words.grouped(first), Words.grouped(last), Words.grouped(size));
    return new Table(title, headings, rows, note);
  }

  /** Reading the row above, or the row below. */
  static List<Mistake> neighbours(Algorithm algorithm, Step lookup) {
    String explanation =
        "This is what a neighbouring row of the table gives. Take the first row whose cumulative"
            + " probability reaches R.";
    return List.of(
        Mistake.at(
            algorithm, lookup, Causes.WRONG_INTERVAL, explanation, (right, known) -> right - 1),
        Mistake.at(
            algorithm, lookup, Causes.WRONG_INTERVAL, explanation, (right, known) -> right + 1));
  }
}
