package org.variatelab.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Algorithm;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Model;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Past;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;

/** What a student has written so far that later steps may rest on. */
final class Trail {
  private final Model model;
  private final Standard standard;
  private final Map<Slot, Number> written = new HashMap<>();
  private final Map<Slot, Answer> shown = new HashMap<>();
  private final Map<Slot, Number> faults = new HashMap<>();

  /** The faults before they were rounded for writing: the calculator may still hold those. */
  private final Map<Slot, Number> unroundedFaults = new HashMap<>();

  /** The same for every box. */
  private final Map<Slot, Number> unrounded = new HashMap<>();

  private final Set<Slot> setup = new HashSet<>();
  private @Nullable Convention convention;

  /** Whether any box of this row differs from the unrounded truth. */
  private boolean strayed;

  private int trueStart;
  private int ownStart;
  private Past truePast = Past.NONE;
  private Inheritance inherited = Inheritance.NONE;

  /**
   * What a row of a sequence takes over from the student's row before it.
   *
   * @param held the same past as the calculator may still hold it, unrounded
   * @param astray whether it rests on a slip
   */
  record Inheritance(Past written, Past held, boolean astray, @Nullable Convention convention) {
    static final Inheritance NONE = new Inheritance(Past.NONE, Past.NONE, false, null);
  }

  Trail(Model model, Standard standard) {
    this.model = model;
    this.standard = standard;
  }

  /** A trail with the same shared values, on which a row can be tried. */
  Trail copy() {
    Trail copy = new Trail(model, standard);
    copy.written.putAll(written);
    copy.shown.putAll(shown);
    copy.faults.putAll(faults);
    copy.unroundedFaults.putAll(unroundedFaults);
    copy.unrounded.putAll(unrounded);
    copy.setup.addAll(setup);
    return copy;
  }

  Standard standard() {
    return standard;
  }

  Model model() {
    return model;
  }

  Rounding rounding(Replays replays, Route route, Typed typed) {
    return new Rounding(replays, route, typed.slot(), typed.answer(), shown, faults.keySet());
  }

  Leads leads(Replays replays, Typed typed, Pass truth) {
    Pass own = ownRoutes().isEmpty() ? truth : replays.run(asWritten(), Hand.EXACT);
    return new Leads(model, typed, truth, own, shown.keySet());
  }

  /** Moves to the next row. Only what is worked out once for all rows is kept. */
  void nextRow(Pass truth, int ownStart, Inheritance inherited) {
    this.trueStart = truth.start();
    this.truePast = truth.past();
    this.inherited = inherited;
    this.ownStart = ownStart;
    written.keySet().retainAll(setup);
    shown.keySet().retainAll(setup);
    faults.keySet().retainAll(setup);
    unroundedFaults.keySet().retainAll(setup);
    unrounded.keySet().retainAll(setup);
    convention = inherited.convention();
    strayed = !faults.isEmpty();
  }

  /** What the next row of a sequence takes over from this one. */
  Inheritance bequest(Replays replays, Pass truth, MarkedRow marked) {
    Pass own = marked.own();
    // A value of 0 would make every later row trivial.
    if (!own.finished()
        || (own.outputs().get(0).value() == 0 && truth.outputs().get(0).value() != 0)) {
      return new Inheritance(Past.after(truth), Past.after(truth), false, null);
    }
    Pass held = replays.run(held(), Hand.EXACT);
    Mark answer = marked.marks().get(own.outputs().get(0).slot());
    boolean recovered =
        faults.isEmpty()
            && answer != null
            && answer.verdict().isRight()
            && integers(own).equals(integers(truth));
    return new Inheritance(
        Past.after(own),
        Past.after(held.finished() ? held : own),
        hasFault() && !recovered,
        convention);
  }

  private static List<Number> integers(Pass pass) {
    return pass.worked().stream()
        .filter(entry -> entry.integer() != null)
        .map(Entry::number)
        .toList();
  }

  void add(Typed typed, Number value, Finding finding) {
    Slot slot = typed.slot();
    written.put(slot, value);
    shown.put(slot, typed.answer());
    // A shared value of 0 would make every later row trivial.
    if (typed.step().scope() == Step.Scope.SETUP && value.doubleValue() != 0) {
      setup.add(slot);
    }
    Verdict verdict = finding.mark().verdict();
    strayed |= verdict != Verdict.CORRECT;
    Entry meant = finding.account() == null ? null : finding.account().at(slot);
    unrounded.put(slot, meant == null ? value : meant.number());
    if (finding.mark().isFault()) {
      faults.put(slot, value);
      unroundedFaults.put(slot, meant == null ? value : meant.number());
    } else if (verdict.isRight()) {
      faults.remove(slot);
      unroundedFaults.remove(slot);
    }
    convention = finding.convention() == null ? convention : finding.convention();
  }

  boolean hasFault() {
    return !faults.isEmpty() || inheritsFault();
  }

  /** Whether this row starts from where a fault in an earlier row has led. */
  boolean inheritsFault() {
    return isShifted() || inherited.astray();
  }

  /** Whether an earlier wrong answer has left the student at another place in the numbers. */
  boolean isShifted() {
    return ownStart != trueStart;
  }

  /** The other convention that an earlier step of this row followed. */
  @Nullable Convention convention() {
    return convention;
  }

  /** Whether a right step of this row has already shown that another way is not in use. */
  boolean rulesOut(Pass truth, Supplier<Pass> otherWay) {
    if (convention != null || written.size() == faults.size()) {
      return false;
    }
    Pass other = otherWay.get();
    return written.entrySet().stream()
        .filter(step -> !faults.containsKey(step.getKey()))
        .anyMatch(
            step ->
                isNearer(
                    step.getValue().doubleValue(),
                    truth.at(step.getKey()),
                    other.at(step.getKey())));
  }

  private static boolean isNearer(double own, @Nullable Entry right, @Nullable Entry other) {
    return right != null
        && other != null
        && 3 * Math.abs(own - right.value()) + 1e-9 * Math.abs(own) < Math.abs(own - other.value());
  }

  Route trueRoute() {
    return new Route(model, trueStart, truePast, Hand.EXACT);
  }

  Route asWritten() {
    return following(written);
  }

  /** The ways to go on from what was written. None if there is nothing to go on from. */
  List<Route> ownRoutes() {
    List<Route> routes = new ArrayList<>();
    boolean goesOn = !inherited.equals(Inheritance.NONE);
    if (!written.isEmpty() || isShifted() || goesOn) {
      routes.add(asWritten());
    }
    if (hasFault() && !faults.equals(written)) {
      routes.add(following(faults));
    }
    if (!unroundedFaults.equals(faults) || goesOn) {
      routes.add(held());
    }
    if (strayed && !unrounded.equals(written)) {
      routes.add(following(unrounded));
    }
    return routes;
  }

  private Route following(Map<Slot, Number> values) {
    return new Route(algorithm(), ownStart, inherited.written(), Hand.following(values));
  }

  private Route held() {
    return new Route(algorithm(), ownStart, inherited.held(), Hand.following(unroundedFaults));
  }

  private Algorithm algorithm() {
    return convention == null ? model : convention.model();
  }
}
