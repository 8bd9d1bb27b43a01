package org.variatelab.exercise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Step;
import org.variatelab.engine.Trace;
import org.variatelab.marking.Fairness;

/** Looks for what would make the first rows of a trace an unfair question. */
final class Flaws {
  /** A student who rounds a table's totals to two decimals moves a boundary by this much. */
  private static final double TABLE_ROUNDING = 0.01;

  private final Trace trace;
  private final List<Pass> rows;
  private final Set<String> possible = new HashSet<>();
  private final Set<String> caught = new HashSet<>();
  private final List<Convention> credited;
  private String nearMiss = "";

  Flaws(Trace trace, int count, boolean conventionStated) {
    this.trace = trace;
    this.rows = trace.passes().subList(0, count);
    this.credited = conventionStated ? List.of() : trace.model().conventions();
    for (Mistake mistake : wrongRules(trace, conventionStated)) {
      rows.stream().filter(mistake::canHappenIn).forEach(row -> tryOut(mistake, row));
    }
  }

  /** The mistakes that show in a final answer. Another convention is one where it earns nothing. */
  static List<Mistake> wrongRules(Trace trace, boolean conventionStated) {
    List<Mistake> mistakes = new ArrayList<>(trace.model().mistakes());
    mistakes.removeIf(Mistake::mustBeShown);
    if (conventionStated) {
      trace.model().conventions().stream()
          .filter(other -> !other.approximate())
          .forEach(
              other ->
                  mistakes.add(
                      Mistake.following(other.model(), other.cause(), other.description())));
    }
    return mistakes;
  }

  private void tryOut(Mistake mistake, Pass row) {
    String cause = mistake.cause().id();
    possible.add(cause);
    Pass wrong = trace.replay(mistake.algorithm(), row, mistake.hand());
    for (Entry right : row.worked().stream().filter(trace.model()::isAnswer).toList()) {
      double value = valueAt(wrong, right);
      if (Math.abs(value - right.value()) <= 1e-12 * Math.abs(value)
          || isRightAnotherWay(row, right, value)) {
        continue;
      }
      // The first answer that the mistake spoils decides.
      if (!Double.isNaN(value) && Fairness.passesFor(trace, row, right, value)) {
        nearMiss = cause;
      } else {
        caught.add(cause);
      }
      return;
    }
  }

  private static double valueAt(Pass pass, Entry answer) {
    Entry own = pass.finished() ? pass.at(answer.slot()) : null;
    return own == null ? Double.NaN : own.value();
  }

  private boolean isRightAnotherWay(Pass row, Entry answer, double value) {
    return credited.stream()
        .anyMatch(other -> valueAt(trace.replay(other.model(), row, Hand.EXACT), answer) == value);
  }

  /** The causes that spoil at least one answer. */
  Set<String> caught() {
    return caught;
  }

  /**
   * The first flaw, or empty.
   *
   * @param catchable the causes that any variant of the exercise can expose
   * @param boundariesMeant whether the author chose the random numbers
   */
  String first(Set<String> catchable, boolean boundariesMeant) {
    Optional<String> missed =
        possible.stream()
            .filter(cause -> catchable.contains(cause) && !caught.contains(cause))
            .sorted()
            .findFirst();
    if (missed.isPresent() || !nearMiss.isEmpty()) {
      return "the mistake " + missed.orElse(nearMiss) + " gives the right answer";
    }
    boolean flips =
        rows.stream()
            .anyMatch(
                row ->
                    Fairness.roundingCanFlip(trace, row)
                        || (!boundariesMeant && isNearABoundary(row)));
    return flips ? "honest rounding could flip a decision" : "";
  }

  private boolean isNearABoundary(Pass row) {
    if (!trace.model().takesOneNumber() || lookups(row).isEmpty()) {
      return false;
    }
    double r = row.all(Step.DRAW).get(0).value();
    return List.of(r - TABLE_ROUNDING, r + TABLE_ROUNDING).stream()
        .anyMatch(
            moved ->
                !lookups(Pass.of(trace.model(), new double[] {moved}, 0, row.past(), Hand.EXACT))
                    .equals(lookups(row)));
  }

  private static List<Double> lookups(Pass pass) {
    return pass.worked().stream()
        .filter(entry -> entry.step().kind() == Step.Kind.EXACT)
        .map(Entry::value)
        .collect(Collectors.toList());
  }
}
