package org.variatelab.lab;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Slot;
import org.variatelab.engine.StepKey;
import org.variatelab.engine.Trace;
import org.variatelab.engine.WorkingPlan;
import org.variatelab.input.NumberList;
import org.variatelab.input.NumberReader;
import org.variatelab.input.TypedNumber;
import org.variatelab.input.Words;
import org.variatelab.marking.Mark;
import org.variatelab.marking.MarkedRow;
import org.variatelab.marking.Marker;
import org.variatelab.marking.Verdict;
import org.variatelab.whatif.WhatIf;
import org.variatelab.worksheet.Work;
import org.variatelab.worksheet.WorkTable;

/** A traced and marked problem, cut to one page of rows, with true values kept covered. */
final class Worksheet {
  static final int ROWS_A_PAGE = 20;

  /** A page has about this many lines of a loop whose length is no secret. */
  private static final int ROUNDS_A_PAGE = 200;

  /** Which rows the page has. */
  record Pager(int first, int last, int rows) {
    public boolean isNeeded() {
      return rows > ROWS_A_PAGE;
    }

    public int previous() {
      return first - ROWS_A_PAGE;
    }

    public int next() {
      return last + 1;
    }
  }

  private final LabState state;
  private final Trace trace;
  private final NumberList numbers;
  private final Map<StepKey, String> typed;
  private final List<MarkedRow> marked;
  private final int selected;

  Worksheet(LabState state, Trace trace, NumberList numbers) {
    this.state = state;
    this.trace = trace;
    this.numbers = numbers;
    this.typed = new LinkedHashMap<>(state.typed());
    typed.keySet().removeIf(key -> !Marker.isKnown(state.method().steps(), trace, key));
    this.marked = Marker.mark(state.method(), trace, typed, state.decimalMark());
    this.selected = Math.max(1, Math.min(size(), state.form().count(LabState.ROW, 1)));
  }

  int size() {
    return trace.passes().size();
  }

  Frame selectedFrame() {
    Pass pass = pass(selected);
    return new Frame(
        selected, pass, Math.min(pass.lines(), state.form().count(LabState.STEP, 0)), true);
  }

  /** Empty if the numbers run out in the page's first row. */
  Optional<WorkTable> table() {
    boolean example = state.layout() == Layout.EXAMPLE;
    List<Work.Row> rows =
        page(selected)
            .filter(row -> example || pass(row).ending() != Pass.Ending.UNFINISHED)
            .mapToObj(row -> example ? Work.Row.reading(frame(row)) : row(row))
            .toList();
    Map<String, String> texts = new HashMap<>();
    typed.forEach((key, text) -> texts.put(key.toString(), text));
    Map<String, Mark> marks = new LinkedHashMap<>();
    page(selected)
        .forEach(
            row ->
                marks(row)
                    .marks()
                    .forEach((slot, mark) -> marks.put(new StepKey(row, slot).toString(), mark)));
    List<String> shown = numbers.numbers().stream().map(TypedNumber::canonical).toList();
    boolean open =
        state.form().has(LabState.WORKING) || (trace.model().ruling().shape() == Ruling.Shape.TEST);
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Work(trace.model(), shown, rows, texts, marks, this::picture)
                .table(state.id(), example ? WorkTable.Use.READING : WorkTable.Use.LAB, open));
  }

  private String picture(Cause cause) {
    return WhatIf.link(state.method(), trace.model(), state.form(), cause.id()).orElse("");
  }

  boolean needsMore() {
    return state.layout() != Layout.EXAMPLE
        && page(selected).anyMatch(row -> pass(row).ending() == Pass.Ending.UNFINISHED);
  }

  /** What a test comes to, once that is uncovered. */
  String outcome() {
    Frame frame = selectedFrame();
    return pass(selected).finished() && (isUncovered(selected) || frame.shown() == frame.lines())
        ? trace.model().outcome(pass(selected))
        : "";
  }

  Pager pager() {
    return new Pager(page(selected).min().orElse(1), page(selected).max().orElse(1), size());
  }

  /** A lesson's example keeps the rows before the one in hand. */
  private Frame frame(int row) {
    boolean whole = isRevealed() || (state.layout() == Layout.EXAMPLE && row < selected);
    return row == selected && !whole
        ? selectedFrame()
        : new Frame(row, pass(row), whole ? pass(row).lines() : 0, row == selected);
  }

  TraceView traceView() {
    Frame frame = selectedFrame();
    List<Frame> frames =
        page(selected)
            .mapToObj(
                row -> new Frame(row, pass(row), isUncovered(row) ? pass(row).lines() : 0, false))
            .map(
                other ->
                    other.row() == selected && (frame.shown() > 0 || other.shown() == 0)
                        ? frame
                        : other)
            .toList();
    return TraceView.of(
        trace.model(),
        frame,
        size(),
        frame.shown() == 0 ? OptionalDouble.empty() : answer(selected),
        frames);
  }

  /** One sentence on how the answers stand, or empty if there are none. */
  String summary() {
    List<Verdict> verdicts =
        IntStream.rangeClosed(1, size())
            .boxed()
            .flatMap(
                row ->
                    answers(row).stream()
                        .flatMap(entry -> Stream.ofNullable(marks(row).marks().get(entry.slot()))))
            .map(Mark::verdict)
            .toList();
    if (verdicts.isEmpty()) {
      return "";
    }
    long right = verdicts.stream().filter(Verdict::isRight).count();
    long carried = verdicts.stream().filter(verdict -> verdict == Verdict.CARRIED).count();
    return "%s of %s right%s."
        .formatted(
            Words.grouped(right),
            Words.count(verdicts.size(), "answer"),
            carried == 0 ? "" : ", and " + carried + " carried from a slip");
  }

  private Work.Row row(int row) {
    Pass pass = pass(row);
    Frame frame = frame(row);
    List<Entry> uncovered = frame.visible().worked();
    Set<Slot> inUse = new HashSet<>(marks(row).marks().keySet());
    uncovered.forEach(entry -> inUse.add(entry.slot()));
    List<Entry> working =
        !pass.finished()
            ? List.of()
            : trace.model().hasFixedRounds()
                ? WorkingPlan.of(
                    trace.model(),
                    pass,
                    Math.max(ROWS_A_PAGE, ROUNDS_A_PAGE / (int) page(selected).count()))
                : WorkingPlan.of(trace.model(), pass, inUse);
    boolean tracing = frame.selected() && (state.layout() == Layout.FULL || frame.shown() > 0);
    return new Work.Row(
        row,
        pass,
        answers(row).stream().map(Entry::slot).toList(),
        working.stream().map(Entry::slot).toList(),
        uncovered,
        isUncovered(row) || frame.shown() == frame.lines(),
        tracing);
  }

  private List<Entry> answers(int row) {
    return pass(row).worked().stream().filter(trace.model()::isAnswer).toList();
  }

  private OptionalDouble answer(int row) {
    return pass(row).outputs().stream()
        .map(
            output ->
                NumberReader.read(
                    typed.getOrDefault(new StepKey(row, output.slot()), ""), state.decimalMark()))
        .filter(TypedNumber.class::isInstance)
        .mapToDouble(reading -> ((TypedNumber) reading).toDouble())
        .findFirst();
  }

  private boolean isUncovered(int row) {
    return isRevealed()
        || (pass(row).ending() == Pass.Ending.STOPPED
            && (row == 1 || isCorrect(row - 1, answers(row - 1).get(0))))
        || (pass(row).finished()
            && answers(row).stream().allMatch(answer -> isCorrect(row, answer)));
  }

  private boolean isCorrect(int row, Entry output) {
    Mark mark = marks(row).marks().get(output.slot());
    return mark != null && mark.verdict() == Verdict.CORRECT;
  }

  boolean isRevealed() {
    return state.form().has(LabState.REVEAL);
  }

  private IntStream page(int row) {
    int first = (row - 1) / ROWS_A_PAGE * ROWS_A_PAGE + 1;
    return IntStream.range(first, Math.min(size() + 1, first + ROWS_A_PAGE));
  }

  private Pass pass(int row) {
    return trace.passes().get(row - 1);
  }

  private MarkedRow marks(int row) {
    return marked.get(row - 1);
  }
}
