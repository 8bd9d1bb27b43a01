package org.variatelab.lab;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Line;
import org.variatelab.engine.Model;
import org.variatelab.engine.Pass;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Table;

/**
 * The chart and the uncovered steps of the selected row.
 *
 * @param skipped how many early lines of a long trace are not listed
 */
record TraceView(
    int row,
    int rows,
    int shown,
    int total,
    int skipped,
    boolean finished,
    List<Line> lines,
    Figure figure,
    @Nullable Table table) {
  private static final int MOST_LINES = 30;

  static TraceView of(Model model, Frame frame, int rows, OptionalDouble answer, List<Frame> page) {
    int skipped = Math.max(0, frame.shown() - MOST_LINES);
    return new TraceView(
        frame.row(),
        rows,
        frame.shown(),
        frame.lines(),
        skipped,
        frame.pass().ending() != Pass.Ending.UNFINISHED,
        Line.of(frame.pass(), skipped, frame.shown()),
        model.figure(frame, answer),
        model.table(page).orElse(null));
  }

  /** The value of a button that goes so many lines on, or back. */
  public String moved(int lines) {
    return "trace:" + row + ":" + Math.max(0, Math.min(total, shown + lines));
  }

  public String toAnotherRow() {
    return "trace:" + (row % rows + 1) + ":0";
  }

  public String progress() {
    return shown == 0 ? "" : atEnd() ? "All steps" : "Step " + shown;
  }

  public int firstListed() {
    return skipped + 1;
  }

  public boolean atEnd() {
    return shown == total;
  }

  /** A loop's later rounds need not repeat why. */
  public boolean explains(Line line) {
    return line.entry().occurrence() <= 1;
  }

  /** What a screen reader hears after a step. */
  String announcement() {
    if (lines.isEmpty()) {
      return "Row " + row + ". " + figure.caption();
    }
    Line newest = lines.get(lines.size() - 1);
    return "Row "
        + row
        + ", step "
        + shown
        + ". "
        + newest.entry().label()
        + ": "
        + newest.entry().text()
        + ".";
  }
}
