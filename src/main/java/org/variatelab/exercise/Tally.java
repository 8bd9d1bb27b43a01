package org.variatelab.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Law;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;
import org.variatelab.engine.StepKey;
import org.variatelab.engine.Trace;
import org.variatelab.exercise.Backing.Role;
import org.variatelab.exercise.Backing.Support;
import org.variatelab.marking.Mark;
import org.variatelab.marking.MarkedRow;
import org.variatelab.marking.Verdict;

/** Adds up the marked rows of a question. Each row is worth the same. */
final class Tally {
  /** A count is a pick below this size, or if one of its values is at least this likely. */
  private static final int SMALL_COUNT = 20;

  private static final double LIKELY = 0.1;
  private static final Mark BLANK = Mark.of("", Verdict.WRONG, null, "");

  private final Trace trace;
  private final List<MarkedRow> rows;
  private final Set<Double> printed;
  private final Predicate<Entry> asked;
  private final boolean workingIsOptional;
  private final int rounds;
  private final Map<StepKey, Mark> marks = new LinkedHashMap<>();

  /**
   * Takes the numbers on the page, which steps are asked for, and how many rounds of a loop have
   * boxes.
   */
  Tally(
      Trace trace,
      List<MarkedRow> rows,
      Set<Double> printed,
      Predicate<Entry> asked,
      boolean workingIsOptional,
      int rounds) {
    this.trace = trace;
    this.rows = rows;
    this.printed = printed;
    this.asked = asked;
    this.workingIsOptional = workingIsOptional;
    this.rounds = rounds;
    rows.forEach(
        row -> row.marks().forEach((slot, mark) -> marks.put(new StepKey(row.row(), slot), mark)));
  }

  Result result() {
    Backing backing = new Backing(rows.stream().flatMap(row -> boxes(row).stream()).toList());
    List<Backing.Box> bare = new ArrayList<>();
    for (Backing.Box box : backing.boxes()) {
      Support support = box.role() == Role.RIGHT_PICK ? backing.of(box) : Support.BACKED;
      if (support == Support.BARE && box.searchable()) {
        bare.add(box);
      } else if (!support.refusal.isEmpty()) {
        marks.put(box.key(), refused(box.mark(), support.refusal));
      }
    }
    Map<String, Mark> byKey = new LinkedHashMap<>();
    marks.forEach((key, mark) -> byKey.put(key.toString(), mark));
    return new Result(credit(), byKey, shares(bare), backing.showsWork());
  }

  /** Takes the picks away one after another, answers first, to see what each adds. */
  private List<Result.BarePick> shares(List<Backing.Box> bare) {
    List<Result.BarePick> picks = new ArrayList<>();
    bare.sort(Comparator.comparing(box -> !box.asked()));
    for (Backing.Box box : bare) {
      double with = credit();
      marks.put(box.key(), refused(box.mark(), ""));
      picks.add(new Result.BarePick(box.key().toString(), with - credit(), box.options()));
    }
    return picks;
  }

  private static Mark refused(Mark mark, String why) {
    return new Mark(mark.typed(), mark.verdict(), null, why, OptionalDouble.empty(), 0);
  }

  private List<Backing.Box> boxes(MarkedRow row) {
    List<Backing.Box> boxes = new ArrayList<>();
    Map<Slot, Entry> entries = new LinkedHashMap<>();
    Predicate<Entry> typed = entry -> row.marks().containsKey(entry.slot());
    Stream.concat(
            path(row).worked().stream().filter(typed.or(entry -> isDue(entry, asked))),
            truth(row).worked().stream().filter(typed))
        .forEach(entry -> entries.putIfAbsent(entry.slot(), entry));
    entries.values().forEach(entry -> boxes.add(box(row, entry)));
    return boxes;
  }

  private Backing.Box box(MarkedRow row, Entry entry) {
    Mark mark = row.marks().getOrDefault(entry.slot(), BLANK);
    Entry right = Objects.requireNonNullElse(truth(row).at(entry.slot()), entry);
    boolean pick = printed.contains(right.value()) || hasFewValues(right);
    boolean tells = row.worked().contains(entry.slot());
    Role role;
    if (mark.typed().isEmpty() || mark.verdict() == Verdict.UNREADABLE) {
      role = pick ? Role.NOTHING : Role.BLANK;
    } else if (mark.credit() == 0) {
      role = pick ? Role.WRONG_PICK : tells ? Role.WORK : Role.NO_WORK;
    } else {
      role =
          !pick && (tells || entry.step().kind() == Step.Kind.EXACT) ? Role.WORK : Role.RIGHT_PICK;
    }
    StepKey key = new StepKey(row.row(), entry.slot());
    return new Backing.Box(key, role, asked.test(entry), mark, entry.value(), options(entry), pick);
  }

  private boolean hasFewValues(Entry entry) {
    if (entry.step().kind() != Step.Kind.EXACT) {
      return entry.step().kind() == Step.Kind.DECISION;
    }
    if (entry.output() && trace.model().law() instanceof Law.Discrete law) {
      return law.pooled() == 1 && law.support().stream().anyMatch(x -> law.mass(x) > LIKELY - 1e-9);
    }
    return Math.abs(entry.value()) < SMALL_COUNT;
  }

  private int options(Entry entry) {
    if (entry.step().kind() == Step.Kind.DECISION) {
      return 2;
    }
    return entry.output() && trace.model().law() instanceof Law.Discrete law
        ? law.support().size()
        : 0;
  }

  private double credit() {
    return rows.stream().mapToDouble(this::credit).sum() / rows.size();
  }

  private double credit(MarkedRow row) {
    if (!workingIsOptional) {
      return meanCredit(row, asked);
    }
    // Optional working can only add to the answer's own credit, but a slip in it is not free.
    double alone =
        truth(row).worked().stream()
            .filter(asked)
            .mapToDouble(answer -> creditAlone(row, answer))
            .average()
            .orElse(0);
    return Math.max(alone, meanCredit(row, entry -> true));
  }

  private double creditAlone(MarkedRow row, Entry output) {
    Mark answer = marks.get(new StepKey(row.row(), output.slot()));
    // A slip in another answer has been paid for there.
    boolean slipInWorking =
        row.firstFault()
            .map(truth(row)::at)
            .map(entry -> !asked.test(entry))
            .orElse(row.firstFault().isPresent());
    boolean restsOnASlip = answer != null && answer.verdict() == Verdict.CARRIED && slipInWorking;
    return answer == null || restsOnASlip ? 0 : answer.credit();
  }

  /** Over the steps that the student's own values lead through. A blank earns nothing. */
  private double meanCredit(MarkedRow row, Predicate<Entry> counts) {
    Set<Slot> due = new LinkedHashSet<>(row.marks().keySet());
    path(row).worked().stream()
        .filter(entry -> isDue(entry, counts))
        .forEach(entry -> due.add(entry.slot()));
    return due.stream()
            .mapToDouble(slot -> marks.getOrDefault(new StepKey(row.row(), slot), BLANK).credit())
            .sum()
        / due.size();
  }

  private boolean isDue(Entry entry, Predicate<Entry> counts) {
    return entry.occurrence() <= rounds && counts.test(entry);
  }

  private Pass path(MarkedRow row) {
    return row.own().finished() ? row.own() : truth(row);
  }

  private Pass truth(MarkedRow row) {
    return trace.passes().get(row.row() - 1);
  }
}
