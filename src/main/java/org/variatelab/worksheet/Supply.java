package org.variatelab.worksheet;

import java.util.List;
import java.util.OptionalInt;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Slot;
import org.variatelab.input.Words;

/**
 * Shares the random numbers out among the rows. Where rows differ in length, the true start of one
 * would give away the answer before it, so each starts where the student's own working has got to.
 * static/worksheet.js keeps this up as they type.
 */
final class Supply {
  private static final int MOST_LISTED = 6;
  private static final int MOST_POOLED = 600;

  private final Work work;
  private final Ruling ruling;
  private OptionalInt start;

  Supply(Work work) {
    this.work = work;
    this.ruling = work.model().ruling();
    this.start = work.rows().stream().mapToInt(row -> row.pass().start()).findFirst();
  }

  boolean follows() {
    return ruling.shape() == Ruling.Shape.TRIALS && work.model().rowsDifferInLength();
  }

  WorkTable.Pool pool() {
    List<String> left =
        work.numbers().subList(work.rows().get(0).pass().start(), work.numbers().size());
    OptionalInt beyond = work.model().numbersBehind(0);
    return new WorkTable.Pool(
        String.join(" ", left.subList(0, Math.min(MOST_POOLED, left.size()))),
        ruling.numbers().size(),
        beyond.isPresent() ? beyond.getAsInt() : null);
  }

  /** The number at that place in the row, an ellipsis if that is not known yet, or nothing. */
  String number(Work.Row row, int place) {
    OptionalInt first = follows() ? start : OptionalInt.of(row.pass().start());
    if (first.isEmpty()) {
      return "…";
    }
    int index = first.getAsInt() + place;
    return index < work.numbers().size() ? work.numbers().get(index) : "";
  }

  /** All of a row's numbers in one cell. */
  String listed(Work.Row row) {
    Pass pass = row.pass();
    if (work.model().rowsDifferInLength() && !row.lengthKnown()) {
      return start.isPresent() ? number(row, 0) + " …" : "the next ones";
    }
    List<String> used = work.numbers().subList(pass.start(), pass.end());
    return String.join(" ", used.subList(0, Math.min(MOST_LISTED, used.size())))
        + (used.size() > MOST_LISTED ? " … (" + Words.grouped(used.size()) + " in all)" : "");
  }

  /** Moves past a row. */
  void pass(Work.Row row) {
    OptionalInt used = follows() ? usedBy(row) : OptionalInt.empty();
    start =
        row.lengthKnown()
            ? OptionalInt.of(row.pass().end())
            : start.isPresent() && used.isPresent()
                ? OptionalInt.of(start.getAsInt() + used.getAsInt())
                : OptionalInt.empty();
  }

  /** By its first yes, or its count, or the rounds that were filled in before its answer. */
  private OptionalInt usedBy(Work.Row row) {
    List<Slot> slots = row.slots().toList();
    OptionalInt accepted =
        slots.stream()
            .filter(slot -> slot.occurrence() > 0 && work.text(row, slot).equals("yes"))
            .mapToInt(Slot::occurrence)
            .min();
    String answer = work.text(row, new Slot("x", 0)).strip();
    if (accepted.isEmpty()
        && answer.matches("\\d{1,4}")
        && work.model().numbersBehind(0).isPresent()) {
      return work.model().numbersBehind(Integer.parseInt(answer));
    }
    OptionalInt filled =
        slots.stream()
            .filter(
                slot ->
                    slot.occurrence() > 0 && !answer.isEmpty() && !work.text(row, slot).isEmpty())
            .mapToInt(Slot::occurrence)
            .max();
    return (accepted.isPresent() ? accepted : filled)
        .stream().map(rounds -> rounds * ruling.numbers().size()).findFirst();
  }
}
