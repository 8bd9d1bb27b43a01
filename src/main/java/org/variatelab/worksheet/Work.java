package org.variatelab.worksheet;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Model;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.StepKey;
import org.variatelab.marking.Mark;

/**
 * What goes into a table.
 *
 * @param numbers the random numbers, as they are to be shown
 * @param typed by key, as are the marks
 * @param pictures gives the address of a picture of a mistake, or nothing
 */
public record Work(
    Model model,
    List<String> numbers,
    List<Row> rows,
    Map<String, String> typed,
    Map<String, Mark> marks,
    Function<Cause, String> pictures) {

  /**
   * One row's boxes.
   *
   * @param uncovered the true values that may be shown
   * @param lengthKnown whether it is no secret how many numbers the row takes
   */
  public record Row(
      int number,
      Pass pass,
      List<Slot> asked,
      List<Slot> optional,
      List<Entry> uncovered,
      boolean lengthKnown,
      boolean selected) {
    private static final int MOST_ROUNDS = 100;

    /** A row to read, as far as its trace has been uncovered. */
    public static Row reading(Frame frame) {
      List<Slot> slots =
          frame.pass().worked().stream()
              .filter(entry -> entry.occurrence() <= MOST_ROUNDS)
              .map(Entry::slot)
              .toList();
      return new Row(
          frame.row(),
          frame.pass(),
          slots,
          List.of(),
          frame.visible().worked(),
          frame.shown() == frame.lines(),
          frame.selected());
    }

    Stream<Slot> slots() {
      return Stream.concat(asked.stream(), optional.stream());
    }

    String key(Slot slot) {
      return new StepKey(number, slot).toString();
    }
  }

  /** A table to read, with every true value of these rows. */
  public static WorkTable solved(Model model, List<String> numbers, List<Frame> frames) {
    return new Work(
            model,
            numbers,
            frames.stream().map(Row::reading).toList(),
            Map.of(),
            Map.of(),
            cause -> "")
        .table("solved", WorkTable.Use.READING, true);
  }

  public WorkTable table(String id, WorkTable.Use use, boolean open) {
    return new Ruler(this, id, use).table(open);
  }

  String text(Row row, Slot slot) {
    return typed.getOrDefault(row.key(slot), "");
  }
}
