package org.variatelab.marking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Method;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;
import org.variatelab.engine.StepKey;
import org.variatelab.engine.Trace;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.InputException;
import org.variatelab.input.NumberReader;
import org.variatelab.input.Reading;
import org.variatelab.input.TypedNumber;
import org.variatelab.input.Words;

/** Marks a sheet row by row and step by step, following the student's own values. */
public final class Marker {
  private static final int LOOKING_BACK = 12;

  private final Trace trace;
  private final DecimalMark decimalMark;
  private final List<Step> steps;
  private final Replays replays;
  private Trail trail;
  private @Nullable RuleBook rules;

  /** Where the student's own working has got to in the random numbers. */
  private int position;

  private Trail.Inheritance inherited = Trail.Inheritance.NONE;

  /** Those of the row that was marked last. */
  private List<Evidence.Box> boxes = List.of();

  private Marker(List<Step> steps, Trace trace, DecimalMark decimalMark, Standard standard) {
    this.trace = trace;
    this.decimalMark = decimalMark;
    this.steps = steps;
    this.replays = new Replays(trace);
    this.trail = new Trail(trace.model(), standard);
  }

  /**
   * Marks every typed value. A final answer is simply the value of its row's last step.
   *
   * @return one entry for each pass of the trace
   * @throws InputException if a key names no step of this trace
   */
  public static List<MarkedRow> mark(
      Method method, Trace trace, Map<StepKey, String> typed, DecimalMark decimalMark) {
    return mark(method.steps(), trace, typed, decimalMark, Standard.USUAL);
  }

  /** The same for any list of steps, and to an exercise's own standard. */
  public static List<MarkedRow> mark(
      List<Step> steps,
      Trace trace,
      Map<StepKey, String> typed,
      DecimalMark decimalMark,
      Standard standard) {
    Marker marker = new Marker(steps, trace, decimalMark, standard);
    Map<Integer, Map<Slot, String>> byRow = new HashMap<>();
    typed.forEach(
        (key, text) -> {
          if (!isKnown(steps, trace, key)) {
            throw unknownStep(key.toString());
          }
          byRow.computeIfAbsent(key.row(), row -> new HashMap<>()).put(key.slot(), text);
        });
    List<MarkedRow> rows = new ArrayList<>();
    List<List<Evidence.Box>> boxes = new ArrayList<>();
    for (Pass pass : trace.passes()) {
      int row = rows.size() + 1;
      MarkedRow marked = marker.markFairly(row, pass, byRow.getOrDefault(row, Map.of()));
      rows.add(marked);
      boxes.add(marker.boxes);
      if (trace.model().isSequence() && pass.finished()) {
        marker.inherited = marker.trail.bequest(marker.replays, pass, marked);
      }
    }
    return new Evidence(boxes).weigh(rows);
  }

  public static InputException unknownStep(String key) {
    return new InputException(
        "working",
        Words.quote(key) + " is not a step of this problem. Use the keys that “steps” lists.");
  }

  /** Whether the key could occur in this trace, on the true branch or on a student's. */
  public static boolean isKnown(List<Step> steps, Trace trace, StepKey key) {
    return key.row() <= trace.passes().size() && stepAt(steps, key.slot()).isPresent();
  }

  /** Where a row begins, so that marking it again does not go on from its first marking. */
  private record Start(int position, Trail trail) {}

  /** A slip can look like another convention. The later steps show which it was. */
  private MarkedRow markFairly(int row, Pass truth, Map<Slot, String> typed) {
    Start start = new Start(position, trail);
    MarkedRow marked = markRow(row, truth, typed, start, this::rules);
    if (trail.convention() == null
        || marked.marks().values().stream()
            .noneMatch(mark -> mark.isFault() && mark.verdict() != Verdict.CONVENTION)) {
      return marked;
    }
    MarkedRow asSlip = markRow(row, truth, typed, start, () -> rules().withoutConventions());
    return credit(asSlip) >= credit(marked)
        ? asSlip
        : markRow(row, truth, typed, start, this::rules);
  }

  private static double credit(MarkedRow row) {
    return row.marks().values().stream().mapToDouble(Mark::credit).sum();
  }

  private MarkedRow markRow(
      int row, Pass truth, Map<Slot, String> typed, Start start, Supplier<RuleBook> ruleBook) {
    position = start.position();
    trail = start.trail().copy();
    boxes = new ArrayList<>();
    trail.nextRow(truth, position, inherited);
    Map<Slot, Mark> marks = new LinkedHashMap<>();
    Map<Slot, String> waiting = new HashMap<>(typed);
    Pass own = trail.ownRoutes().isEmpty() ? truth : replays.run(trail.asWritten(), Hand.EXACT);
    OptionalInt end = OptionalInt.empty();
    while (!waiting.isEmpty()) {
      Slot slot = next(waiting, own);
      String text = typed.getOrDefault(slot, "");
      waiting.remove(slot);
      Entry expected = own.at(slot) == null ? truth.at(slot) : own.at(slot);
      Step step = expected == null ? stepAt(steps, slot).orElseThrow() : expected.step();
      Reading reading = read(step, text);
      if (reading instanceof Reading.Unreadable refusal) {
        marks.put(slot, Mark.of(text, Verdict.UNREADABLE, null, refusal.reason()));
        continue;
      }
      TypedNumber number = (TypedNumber) reading;
      Answer answer =
          step.isMeasured()
              ? Answer.measured(number, trail.standard())
              : new Answer(number.toDouble());
      Typed box = new Typed(step, slot, text, answer);
      boolean integer = step.kind() == Step.Kind.INTEGER;
      Finding finding =
          integer
              ? new IntegerJudge(replays, ruleBook, trail, box, number.value()).finding()
              : new Judge(replays, ruleBook, trail, box).finding();
      boxes.add(
          new Evidence.Box(
              box,
              finding,
              expected == null ? Double.NaN : expected.value(),
              isCopy(box, own) || Miscopy.isFromThePage(finding.mark()),
              trail.inheritsFault()));
      marks.put(slot, finding.mark());
      if (expected != null && expected.output()) {
        end = endAfter(answer, finding, own, slot);
      }
      trail.add(box, integer ? number.value() : (Number) answer.value(), finding);
      own = replays.run(trail.asWritten(), Hand.EXACT);
    }
    position = end.orElse(own.finished() ? own.end() : truth.end());
    return new MarkedRow(row, marks, own);
  }

  /** Whether it repeats, but for its sign, a random number or a box just before it. */
  private boolean isCopy(Typed box, Pass own) {
    double size = Math.abs(box.answer().value());
    return own.entries().stream().anyMatch(entry -> entry.is(Step.DRAW) && entry.value() == size)
        || boxes.subList(Math.max(0, boxes.size() - LOOKING_BACK), boxes.size()).stream()
            .anyMatch(earlier -> Math.abs(earlier.value()) == size);
  }

  private Reading read(Step step, String text) {
    return switch (step.kind()) {
      case DECISION -> YesOrNo.read(text);
      // In a whole number, a comma can only group digits.
      case INTEGER -> NumberReader.read(text, DecimalMark.POINT);
      default -> NumberReader.read(text, decimalMark);
    };
  }

  /** Where a student who gave this final answer will start the next row. */
  private OptionalInt endAfter(Answer answer, Finding finding, Pass own, Slot slot) {
    OptionalInt used = trace.model().numbersBehind(answer.value());
    Entry followed = own.at(slot);
    if (!trace.model().rowsDifferInLength()
        || (followed != null && answer.isExactly(followed.value()))) {
      return OptionalInt.empty();
    }
    Pass account = finding.account();
    return account == null
        ? used.stream().map(count -> position + count).findFirst()
        : OptionalInt.of(account.end());
  }

  /** The student's own run sets the order. Steps that it never reaches come last. */
  private Slot next(Map<Slot, String> waiting, Pass own) {
    for (Entry entry : own.entries()) {
      if (entry.step().isWorked() && waiting.containsKey(entry.slot())) {
        return entry.slot();
      }
    }
    List<String> ids = steps.stream().map(Step::id).toList();
    return waiting.keySet().stream()
        .min(
            Comparator.comparingInt(
                    (Slot slot) -> slot.occurrence() == 0 ? Integer.MAX_VALUE : slot.occurrence())
                .thenComparingInt(slot -> ids.indexOf(slot.stepId())))
        .orElseThrow();
  }

  private static Optional<Step> stepAt(List<Step> steps, Slot slot) {
    for (Step step : steps) {
      if (step.id().equals(slot.stepId())
          && (step.scope() == Step.Scope.REPEATED) == (slot.occurrence() > 0)) {
        return Optional.of(step);
      }
    }
    return Optional.empty();
  }

  private RuleBook rules() {
    if (rules == null) {
      rules = RuleBook.of(trace.model());
    }
    return rules;
  }
}
