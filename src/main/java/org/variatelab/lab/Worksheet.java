package org.variatelab.lab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;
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
import org.variatelab.question.StepField;

/** A traced and marked problem, cut to one page of rows, with true values kept covered. */
final class Worksheet {
  static final int ROWS_A_PAGE = 20;

  private static final int MOST_NUMBERS_IN_A_CELL = 6;

  private final LabState state;
  private final Trace trace;
  private final NumberList numbers;
  private final Map<StepKey, String> typed;
  private final List<MarkedRow> marked;
  private final int selected;

  Worksheet(LabState state, Trace trace, NumberList numbers, boolean justChecked) {
    this.state = state;
    this.trace = trace;
    this.numbers = numbers;
    this.typed = new LinkedHashMap<>(state.typed());
    typed.keySet().removeIf(key -> !Marker.isKnown(state.method().steps(), trace, key));
    this.marked = Marker.mark(state.method(), trace, typed, state.decimalMark());
    int asked = Math.max(1, Math.min(size(), state.form().count(LabState.ROW, 1)));
    // A check turns to the first row that went wrong, unless a trace is under way.
    boolean free = justChecked && state.form().count(LabState.STEP, 0) == 0;
    this.selected =
        free
            ? page(asked)
                .filter(row -> marks(row).firstFault().isPresent())
                .findFirst()
                .orElse(asked)
            : asked;
  }

  int size() {
    return trace.passes().size();
  }

  Frame selectedFrame() {
    Pass pass = pass(selected);
    return new Frame(
        selected, pass, Math.min(pass.lines(), state.form().count(LabState.STEP, 0)), true);
  }

  List<RowView> rows() {
    return page(selected).mapToObj(this::row).toList();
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
    return TraceView.of(trace.model(), frame, size(), answer(selected), frames);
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

  private RowView row(int row) {
    Pass pass = pass(row);
    Frame frame = selectedFrame();
    boolean asked = isRevealed() || (row == selected && frame.shown() == frame.lines());
    List<StepField> answers = answers(row).stream().map(answer -> field(row, answer)).toList();
    List<StepField> working = new ArrayList<>();
    if (pass.finished()) {
      WorkingPlan.of(trace.model(), pass, marks(row).marks().keySet())
          .forEach(entry -> working.add(field(row, entry)));
    }
    String truth =
        asked ? answers(row).stream().map(Entry::text).collect(Collectors.joining(", ")) : "";
    return new RowView(
        row,
        randomNumbers(row, asked),
        row == selected,
        pass.lines(),
        answers,
        working,
        truth,
        pass.ending() == Pass.Ending.UNFINISHED);
  }

  private List<Entry> answers(int row) {
    return pass(row).worked().stream().filter(trace.model()::isAnswer).toList();
  }

  private StepField field(int row, Entry entry) {
    Slot slot = entry.slot();
    StepKey key = new StepKey(row, slot);
    boolean first = marks(row).firstFault().filter(slot::equals).isPresent();
    return new StepField(
        key.toString(),
        entry.label(),
        entry.step().kind() == Step.Kind.DECISION,
        typed.getOrDefault(key, ""),
        marks(row).marks().get(slot),
        first,
        null);
  }

  /** Where rows differ in length, which numbers a row uses would give its answer away. */
  private String randomNumbers(int row, boolean asked) {
    Pass pass = pass(row);
    if (pass.start() == numbers.size()) {
      return "";
    }
    if (trace.model().rowsDifferInLength() && !asked && !isUncovered(row)) {
      return row == 1 || isUncovered(row - 1)
          ? numbers.numbers().get(pass.start()).canonical() + " …"
          : "the next ones";
    }
    List<TypedNumber> used = numbers.numbers().subList(pass.start(), pass.end());
    String shown =
        used.stream()
            .limit(MOST_NUMBERS_IN_A_CELL)
            .map(TypedNumber::canonical)
            .collect(Collectors.joining(" "));
    return used.size() > MOST_NUMBERS_IN_A_CELL
        ? shown + " … (" + Words.grouped(used.size()) + " in all)"
        : shown;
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
