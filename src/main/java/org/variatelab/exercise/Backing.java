package org.variatelab.exercise;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.variatelab.engine.StepKey;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Verdict;

/**
 * Decides what stands behind each pick on a sheet. A pick is an answer with few possible values: a
 * decision, a small count, a lookup, or a number copied from the page.
 */
record Backing(List<Box> boxes) {
  /** How well a right pick is supported, from worst to best. */
  enum Support {
    WITHOUT_ITS_NUMBERS(
        "This counts only together with the numbers that lead to it. Work those out."),
    AMONG_GUESSES(
        "This has few possible values, and the rest does not yet show that it was worked out."),
    BARE(""),
    BACKED("");

    final String refusal;

    Support(String refusal) {
      this.refusal = refusal;
    }
  }

  /** What a box adds to the evidence. */
  enum Role {
    RIGHT_PICK,
    WRONG_PICK,
    /** A number that is right, or an honest slip. */
    WORK,
    /** A number that no working explains. */
    NO_WORK,
    /** A number that was asked for and left out. */
    BLANK,
    NOTHING
  }

  /**
   * One box, in the order of the working.
   *
   * @param options how many values it can have, or 0 if that is not known
   * @param searchable whether trying again could find it
   */
  record Box(
      StepKey key,
      Role role,
      boolean asked,
      Mark mark,
      double value,
      int options,
      boolean searchable) {}

  /** Working that was not asked for can only help an answer that was. */
  Support of(Box pick) {
    Backing asked = new Backing(boxes.stream().filter(Box::asked).toList());
    return pick.asked()
        ? List.of(among(pick), asked.among(pick)).stream().max(Comparator.naturalOrder()).get()
        : among(pick);
  }

  private Support among(Box pick) {
    List<Box> row = boxes.stream().filter(box -> box.key().row() == pick.key().row()).toList();
    List<Box> before = row.subList(0, row.indexOf(pick));
    long worked = count(before, Role.WORK);
    long missing = count(before, Role.NO_WORK) + count(before, Role.BLANK);
    if (missing > worked) {
      return Support.WITHOUT_ITS_NUMBERS;
    }
    if (count(row, Role.WORK) > 0) {
      return Support.BACKED;
    }
    return looksGuessed() ? Support.AMONG_GUESSES : Support.BARE;
  }

  /**
   * One fault is a slip. With more, the right boxes must outnumber them, by two to one if there are
   * many, and must not be all alike.
   */
  private boolean looksGuessed() {
    long faults = count(boxes, Role.WRONG_PICK) + count(boxes, Role.NO_WORK);
    List<Box> right = boxes.stream().filter(is(Role.RIGHT_PICK)).toList();
    boolean alike =
        right.stream().map(box -> box.key().slot().stepId() + box.value()).distinct().count()
            == right.stream().map(box -> box.key().slot().stepId()).distinct().count();
    long worked = count(boxes, Role.WORK);
    return faults > 1
        && (right.size() + worked <= (faults > 3 ? 2 * faults : faults) || (alike && worked == 0));
  }

  /**
   * Whether most of its numbers are explained, and from the problem's own in more digits than
   * chance would supply.
   */
  boolean showsWork() {
    List<Mark> explained =
        boxes.stream()
            .filter(is(Role.WORK))
            .map(Box::mark)
            .filter(mark -> !mark.isFault() || mark.cause() != null)
            .toList();
    long digits =
        explained.stream()
            .filter(mark -> mark.verdict() != Verdict.CARRIED)
            .mapToLong(mark -> mark.typed().replaceAll("\\D", "").replaceAll("^0+", "").length())
            .filter(count -> count > 2)
            .sum();
    long missed = Math.max(0, count(boxes, Role.WRONG_PICK) - count(boxes, Role.RIGHT_PICK) - 1);
    return explained.size() > count(boxes, Role.NO_WORK) + missed && digits >= 4;
  }

  private static long count(List<Box> boxes, Role role) {
    return boxes.stream().filter(is(role)).count();
  }

  private static Predicate<Box> is(Role role) {
    return box -> box.role() == role;
  }
}
