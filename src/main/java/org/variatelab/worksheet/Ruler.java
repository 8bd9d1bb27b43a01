package org.variatelab.worksheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;
import org.variatelab.marking.Mark;
import org.variatelab.worksheet.WorkTable.Cell;
import org.variatelab.worksheet.WorkTable.Heading;
import org.variatelab.worksheet.WorkTable.Use;

/** Lays a sheet's boxes out as the method's ruling says. */
final class Ruler {
  private final Work work;
  private final String id;
  private final Use use;
  private final Ruling ruling;
  private final Supply supply;
  private final List<Column> above = new ArrayList<>();
  private final List<Column> inside = new ArrayList<>();
  private final List<Column> below = new ArrayList<>();
  private final boolean hasLoop;

  /** Those of the row in hand, by key. */
  private final Map<String, String> labels = new HashMap<>();

  Ruler(Work work, String id, Use use) {
    this.work = work;
    this.id = id;
    this.use = use;
    this.ruling = work.model().ruling();
    this.supply = new Supply(work);
    for (Column column : Column.of(work)) {
      if (ruling.shape() != Ruling.Shape.TEST) {
        (isWrittenOnce(column) ? above : inside).add(column);
      } else {
        (column.isLoop() ? inside : inside.isEmpty() && isPreparation(column) ? above : below)
            .add(column);
      }
    }
    hasLoop = inside.stream().anyMatch(Column::isLoop);
  }

  /** Work that was saved with a value in each row keeps its column. */
  private boolean isWrittenOnce(Column column) {
    return column.step().scope() == Step.Scope.SETUP
        && work.model().sharesItsSetup()
        && work.rows().get(0).number() == 1
        && (work.rows().size() > 1 || ruling.shape() == Ruling.Shape.TRIALS)
        && work.rows().stream().skip(1).allMatch(row -> work.text(row, column.slot(0)).isEmpty());
  }

  private boolean isPreparation(Column column) {
    return work.rows().get(0).pass().worked().stream()
        .takeWhile(entry -> entry.occurrence() == 0 && !entry.output())
        .anyMatch(entry -> entry.fills(column.slot(0)));
  }

  WorkTable table(boolean open) {
    Work.Row first = work.rows().get(0);
    List<Cell> before = above.stream().map(column -> cell(first, column, 0, 1)).toList();
    List<Cell> after = below.stream().map(column -> cell(first, column, 0, 1)).toList();
    List<WorkTable.Block> blocks = work.rows().stream().map(this::block).toList();
    boolean inUse =
        work.rows().stream()
            .anyMatch(row -> row.optional().stream().anyMatch(slot -> isFilled(row, slot)));
    int rounds = work.model().hasFixedRounds() && hasLoop ? rounds(first) : Integer.MAX_VALUE;
    boolean cut = first.pass().worked().stream().anyMatch(entry -> entry.occurrence() > rounds);
    return new WorkTable(
        id,
        use,
        before,
        headings(),
        blocks,
        after,
        open || inUse,
        supply.follows() ? supply.pool() : null,
        cut && use != Use.READING
            ? "There are boxes for the first " + rounds + " rounds only."
            : "");
  }

  private List<Heading> headings() {
    List<Heading> headings = new ArrayList<>();
    if (ruling.shape() == Ruling.Shape.ROWS && !work.numbers().isEmpty()) {
      (ruling.numbers().isEmpty() ? List.of(Ruling.R) : ruling.numbers())
          .forEach(symbol -> headings.add(new Heading(symbol, "", "given")));
    }
    for (Column column : inside) {
      if (opensTheLoop(column)) {
        String style = "given" + roundStyle();
        headings.add(new Heading(ruling.round(), "", style + " counter"));
        roundNumbers().forEach(symbol -> headings.add(new Heading(symbol, "", style)));
        ruling.givens().forEach(given -> headings.add(new Heading(given.heading(), "", style)));
      }
      headings.add(
          new Heading(
              column.symbol(), Column.withoutSymbol(column.step().label()), column.style()));
    }
    return headings;
  }

  private boolean opensTheLoop(Column column) {
    return column.isLoop()
        && inside.stream().takeWhile(other -> !other.equals(column)).noneMatch(Column::isLoop);
  }

  private List<String> roundNumbers() {
    return ruling.shape() == Ruling.Shape.TRIALS ? ruling.numbers() : List.of();
  }

  private String roundStyle() {
    return inside.stream().anyMatch(column -> column.isLoop() && column.asked()) ? "" : " optional";
  }

  private WorkTable.Block block(Work.Row row) {
    Pass pass = row.pass();
    int rounds = hasLoop ? Math.max(1, rounds(row)) : inside.isEmpty() ? 0 : 1;
    int inUse = roundsInUse(row);
    List<List<String>> givens =
        ruling.givens().stream().map(given -> given.cells().apply(pass)).toList();
    List<WorkTable.Line> lines = new ArrayList<>();
    for (int round = 1; round <= rounds; round++) {
      String style = round == 1 && ruling.shape() != Ruling.Shape.TEST ? "" : roundStyle();
      lines.add(
          new WorkTable.Line(
              line(row, round, rounds, givens), (style + (round > inUse ? " spare" : "")).strip()));
    }
    supply.pass(row);
    List<WorkTable.Remark> remarks = Remarks.on(work, labels, use == Use.LAB);
    labels.clear();
    return new WorkTable.Block(
        row.number(),
        id + "-row-" + row.number(),
        lines,
        remarks,
        pass.ending() == Pass.Ending.STOPPED
            ? "The clock passes the horizon here, so the process stops."
            : "",
        row.selected() && work.rows().size() > 1,
        supply.follows() && row.lengthKnown()
            ? pass.end() - work.rows().get(0).pass().start()
            : null,
        pass.finished() ? pass.lines() : 0);
  }

  private List<Cell> line(Work.Row row, int round, int rounds, List<List<String>> givens) {
    List<Cell> cells = new ArrayList<>();
    if (round == 1 && ruling.shape() == Ruling.Shape.ROWS && !work.numbers().isEmpty()) {
      if (ruling.numbers().isEmpty()) {
        cells.add(Cell.given(supply.listed(row), "given random", rounds, null));
      }
      for (int place = 0; place < ruling.numbers().size(); place++) {
        cells.add(Cell.given(supply.number(row, place), "given random", rounds, null));
      }
    }
    for (Column column : inside) {
      if (opensTheLoop(column)) {
        addRoundGivens(cells, row, round, givens);
      }
      if (column.isLoop() || round == 1) {
        cells.add(cell(row, column, round, column.isLoop() ? 1 : rounds));
      }
    }
    return cells;
  }

  private void addRoundGivens(
      List<Cell> cells, Work.Row row, int round, List<List<String>> givens) {
    String style = "given" + roundStyle();
    String count = rounds(row) == 0 ? "" : Integer.toString(ruling.firstRound() + round - 1);
    cells.add(Cell.given(count, style + " counter", 1, null));
    int each = roundNumbers().size();
    for (int place = (round - 1) * each; place < round * each; place++) {
      cells.add(
          Cell.given(
              supply.number(row, place), style + " random", 1, supply.follows() ? place : null));
    }
    givens.forEach(
        column ->
            cells.add(
                Cell.given(round <= column.size() ? column.get(round - 1) : "", style, 1, null)));
  }

  private Cell cell(Work.Row row, Column column, int round, int span) {
    Slot slot = column.slot(round);
    if (!row.asked().contains(slot) && !row.optional().contains(slot)) {
      return Cell.given("", column.style(), span, null);
    }
    String key = row.key(slot);
    String label = new Entry(column.step(), slot.occurrence(), 0, false).label();
    labels.put(key, label);
    Mark mark = work.marks().get(key);
    return new Cell(
        id + "-" + key.replace('.', '-'),
        key,
        inside.contains(column) && work.rows().size() > 1 ? label + ", row " + row.number() : label,
        column.symbol(),
        column.style(),
        span,
        work.text(row, slot),
        truth(row, slot),
        mark == null ? null : mark.badge(),
        null);
  }

  private static String truth(Work.Row row, Slot slot) {
    return row.uncovered().stream()
        .filter(entry -> entry.fills(slot))
        .map(Entry::text)
        .findFirst()
        .orElse("");
  }

  private boolean isFilled(Work.Row row, Slot slot) {
    return !work.text(row, slot).isEmpty();
  }

  /** A table to read ends with the last round that holds something. */
  private int rounds(Work.Row row) {
    return use == Use.READING && !work.model().hasFixedRounds()
        ? lastWritten(row)
        : row.slots().mapToInt(Slot::occurrence).max().orElse(0);
  }

  private int lastWritten(Work.Row row) {
    return row.slots()
        .filter(slot -> isFilled(row, slot) || !truth(row, slot).isEmpty())
        .mapToInt(Slot::occurrence)
        .max()
        .orElse(0);
  }

  /** One past the last that holds something, unless that one says yes. */
  private int roundsInUse(Work.Row row) {
    if (!hasLoop || work.model().hasFixedRounds() || use == Use.PAPER || use == Use.READING) {
      return Integer.MAX_VALUE;
    }
    int last = lastWritten(row);
    boolean ended =
        row.slots()
            .anyMatch(
                slot ->
                    last > 0
                        && slot.occurrence() == last
                        && (work.text(row, slot).equals("yes") || truth(row, slot).equals("yes")));
    return ended ? last : last + 1;
  }
}
