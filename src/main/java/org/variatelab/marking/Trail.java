package org.variatelab.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Model;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;

/** What a student has written so far that later steps may rest on. */
final class Trail {
  private final Model model;
  private final Standard standard;
  private final Map<Slot, Double> written = new HashMap<>();
  private final Map<Slot, Double> faults = new HashMap<>();

  /** The faults before they were rounded for writing: the calculator may still hold those. */
  private final Map<Slot, Double> unroundedFaults = new HashMap<>();

  private final Set<Slot> setup = new HashSet<>();
  private @Nullable Convention convention;
  private int trueStart;
  private int ownStart;

  Trail(Model model, Standard standard) {
    this.model = model;
    this.standard = standard;
  }

  Standard standard() {
    return standard;
  }

  /** Moves to the next row. Only what is worked out once for all rows is kept. */
  void nextRow(int trueStart, int ownStart) {
    this.trueStart = trueStart;
    this.ownStart = ownStart;
    written.keySet().retainAll(setup);
    faults.keySet().retainAll(setup);
    unroundedFaults.keySet().retainAll(setup);
    convention = null;
  }

  void add(Step step, Slot slot, double value, Finding finding) {
    written.put(slot, value);
    // A shared value of 0 would make every later row trivial.
    if (step.scope() == Step.Scope.SETUP && value != 0) {
      setup.add(slot);
    }
    Verdict verdict = finding.mark().verdict();
    if (finding.mark().isFault()) {
      Entry meant = finding.account() == null ? null : finding.account().at(slot);
      faults.put(slot, value);
      unroundedFaults.put(slot, meant == null ? value : meant.value());
    } else if (verdict.isRight()) {
      faults.remove(slot);
      unroundedFaults.remove(slot);
    }
    convention = finding.convention() == null ? convention : finding.convention();
  }

  boolean hasFault() {
    return !faults.isEmpty() || isShifted();
  }

  /** Whether an earlier wrong answer has left the student at another place in the numbers. */
  boolean isShifted() {
    return ownStart != trueStart;
  }

  /** The other convention that an earlier step of this row followed. */
  @Nullable Convention convention() {
    return convention;
  }

  Route trueRoute() {
    return new Route(model, trueStart, Hand.EXACT);
  }

  Route asWritten() {
    return following(written);
  }

  /** The ways to go on from what was written. None if there is nothing to go on from. */
  List<Route> ownRoutes() {
    List<Route> routes = new ArrayList<>();
    if (!written.isEmpty() || isShifted()) {
      routes.add(asWritten());
    }
    if (hasFault() && !faults.equals(written)) {
      routes.add(following(faults));
    }
    if (!unroundedFaults.equals(faults)) {
      routes.add(following(unroundedFaults));
    }
    return routes;
  }

  private Route following(Map<Slot, Double> values) {
    return new Route(
        convention == null ? model : convention.model(), ownStart, Hand.following(values));
  }
}
