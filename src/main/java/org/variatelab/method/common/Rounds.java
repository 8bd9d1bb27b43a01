package org.variatelab.method.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Pass;
import org.variatelab.figure.Table;
import org.variatelab.input.Words;

/** The table of a loop: a line for each round that has been uncovered. */
public final class Rounds {
  private static final int MOST_ROWS = 40;

  private Rounds() {}

  /** Takes the lines of one variate from its uncovered working, and adds the variate's number. */
  public static Table table(
      String title,
      List<String> headings,
      List<Frame> frames,
      Function<Pass, List<List<String>>> lines) {
    List<Table.Row> rows = new ArrayList<>();
    int current = 0;
    for (Frame frame : frames) {
      List<List<String>> own = lines.apply(frame.visible());
      for (int i = 0; i < own.size(); i++) {
        rows.add(
            new Table.Row(
                headed(Integer.toString(frame.row()), own.get(i)),
                frame.selected() && i == own.size() - 1));
      }
      current = frame.selected() ? rows.size() : current;
    }
    int end = Math.min(rows.size(), Math.max(current, MOST_ROWS));
    String note =
        rows.isEmpty()
            ? "The table fills in as you step through a row, or answer it correctly."
            : "";
    if (rows.size() > MOST_ROWS) {
      note =
          "Lines %s to %s of %s."
              .formatted(
                  Words.grouped(end - MOST_ROWS + 1),
                  Words.grouped(end),
                  Words.grouped(rows.size()));
    }
    return new Table(
        title, headed("Variate", headings), rows.subList(Math.max(0, end - MOST_ROWS), end), note);
  }

  /** A step's value in one round, or an ellipsis while it is covered. */
  public static String cell(List<Entry> entries, int round) {
    return round < entries.size() ? entries.get(round).text() : "…";
  }

  private static List<String> headed(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
