package org.variatelab.marking;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;

/** Tries ways to round a route's intermediates, until one ends in the typed digits. */
final class PencilSearch {

  /** Roundings interact, so together they can go somewhat further than their separate bounds. */
  private static final double MARGIN = 1.3;

  /**
   * What the coarsest rounding of one intermediate can do.
   *
   * @param sizes the least and the greatest that it is, in a loop
   * @param shift how far it can move the result
   * @param smoothShift the same, while every comparison goes as before
   */
  record Lever(Step step, List<Double> sizes, double shift, double smoothShift) {}

  /**
   * What one search may try.
   *
   * @param shifts how far each intermediate can move the result, or empty if that is unknown
   */
  record Plan(
      List<Habit> habits,
      Pencil.Grip grip,
      Predicate<Step> rounded,
      List<Double> shifts,
      Predicate<Pass> believed) {}

  private final Replays replays;
  private final Route route;
  private final Slot slot;
  private final Answer answer;
  private final Pencil.Scope scope;
  private final Pencil pencil;
  private final Pass unrounded;
  private final double value;
  private final double[] intermediates;
  private @Nullable List<Lever> levers;
  private int replaysLeft;

  PencilSearch(Replays replays, Route route, Slot slot, Answer answer, Pencil.Scope scope) {
    this.replays = replays;
    this.route = route;
    this.slot = slot;
    this.answer = answer;
    this.scope = scope;
    this.pencil = new Pencil(slot, scope, Pencil.keeping(answer.digitsKept()));
    this.unrounded = replay();
    this.value = valueIn(unrounded);
    this.intermediates = pencil.intermediates();
  }

  Pass unrounded() {
    return unrounded;
  }

  /** The route's value at the slot with nothing rounded, or NaN if it never gets there. */
  double value() {
    return value;
  }

  /** The same route, by each of its other ways. */
  List<Route> otherWays() {
    // One way may lead to a fork that the usual one never meets.
    Map.copyOf(pencil.forks())
        .forEach(
            (fork, ways) -> {
              for (int way = 1; way < ways; way++) {
                pencil.restart();
                replays.run(route.going(new Ways(Map.of(fork, way))), pencil);
              }
            });
    return Ways.allOthers(pencil.forks()).stream().map(route::going).toList();
  }

  /** One for each intermediate, or none if the result is no measurement. */
  List<Lever> levers() {
    if (levers == null) {
      Entry entry = unrounded.at(slot);
      levers = entry == null || entry.step().kind() != Step.Kind.REAL ? List.of() : measureLevers();
    }
    return levers;
  }

  /** The replay with one habit for every intermediate, if that gives the answer. */
  @Nullable Pass throughout(Plan plan) {
    pencil.hold(plan.grip());
    pencil.setAll(plan.habits().get(0));
    Pass pass = replay();
    pencil.setAll(null);
    return answer.fits(valueIn(pass)) && plan.believed().test(pass) ? pass : null;
  }

  /**
   * Whether coarse rounding can tip a comparison, and so bring the result within that share of the
   * answer.
   */
  boolean canTipTowardsTheAnswer(double share) {
    pencil.hold(Pencil.keeping(answer.digitsKept()));
    boolean near = false;
    // The index before the first stands for all of them together.
    for (int index = -1; index < intermediates.length && !near; index++) {
      for (Habit bound : Habit.BOUNDS) {
        pencil.setAll(index < 0 ? bound : null);
        pencil.set(Math.max(0, index), bound);
        Pass pass = replay();
        near |=
            Tipping.firstTipped(unrounded, pass, slot) >= 0
                && answer.fitsWithin(valueIn(pass), share * Math.abs(valueIn(pass)));
      }
    }
    pencil.setAll(null);
    return near;
  }

  boolean isInReach(double reach) {
    return !isOutOfReach(value(), 0, new double[] {reach});
  }

  boolean hasDetour() {
    return levers().stream().anyMatch(lever -> lever.step().detour());
  }

  /** Whether rounding this intermediate moves the result at all. */
  boolean matters(Step step) {
    for (Lever lever : levers()) {
      if (lever.step().id().equals(step.id())) {
        return lever.shift() > 0;
      }
    }
    return true;
  }

  boolean isInReach(Plan plan) {
    return !isOutOfReach(value(), 0, reach(plan));
  }

  /** A replay with any of the intermediates rounded that gives the answer, or null. */
  @Nullable Pass find(Plan plan) {
    pencil.hold(plan.grip());
    replay();
    replaysLeft = scope.replays;
    return search(plan, reach(plan), intermediates, 0, value());
  }

  /** Tries each way to round one more intermediate, from that one on, and then the later ones. */
  private @Nullable Pass search(
      Plan plan, double[] reach, double[] values, int from, double result) {
    List<Habit> habits = plan.habits();
    double[] tried = new double[habits.size()];
    double[] effects = new double[habits.size()];
    for (int index = values.length - 1; index >= from; index--) {
      if (!plan.rounded().test(pencil.step(index)) || isOutOfReach(result, index, reach)) {
        continue;
      }
      Arrays.fill(effects, 0);
      for (int h = 0; h < habits.size() && replaysLeft > 0; h++) {
        tried[h] = pencil.shortened(index, habits.get(h), values[index]);
        if (isRepeat(tried, h, values[index])) {
          continue;
        }
        replaysLeft--;
        pencil.set(index, habits.get(h));
        Pass pass = replay();
        // Only the replay tells whether a habit does anything new to the rounds of a loop.
        effects[h] = pencil.effect(index);
        if (scope == Pencil.Scope.JOTTED && isRepeat(effects, h, 0)) {
          pencil.set(index, null);
          continue;
        }
        Pass found =
            answer.fits(valueIn(pass)) && plan.believed().test(pass)
                ? pass
                : search(plan, reach, pencil.intermediates(), index + 1, valueIn(pass));
        pencil.set(index, null);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** How far the intermediates from each one on can move the result. */
  private static double[] reach(Plan plan) {
    double[] sums = new double[plan.shifts().size()];
    Arrays.setAll(sums, plan.shifts()::get);
    for (int index = sums.length - 2; index >= 0; index--) {
      sums[index] += sums[index + 1];
    }
    return sums;
  }

  private boolean isOutOfReach(double result, int index, double[] reach) {
    return index < reach.length
        && Math.abs(answer.value() - result) > MARGIN * reach[index] + answer.play();
  }

  private static boolean isRepeat(double[] tried, int latest, double unchanged) {
    for (int earlier = 0; earlier < latest; earlier++) {
      if (tried[earlier] == tried[latest]) {
        return true;
      }
    }
    return Math.abs(tried[latest] - unchanged) <= 1e-13 * Math.abs(unchanged);
  }

  private List<Lever> measureLevers() {
    pencil.hold(Pencil.keeping(answer.digitsKept()));
    List<Lever> unmoved =
        IntStream.range(0, intermediates.length)
            .mapToObj(index -> new Lever(pencil.step(index), pencil.sizes(index), 0, 0))
            .toList();
    return IntStream.range(0, unmoved.size())
        .mapToObj(index -> nudged(index, unmoved.get(index)))
        .toList();
  }

  private Lever nudged(int index, Lever lever) {
    double shift = 0;
    double smooth = 0;
    for (Habit bound : Habit.BOUNDS) {
      pencil.set(index, bound);
      Pass pass = replay();
      double nudged = valueIn(pass);
      // At the edge of a formula's domain, rounding can take away the whole value.
      shift = Math.max(shift, Math.abs(Double.isNaN(nudged) ? value() : nudged - value()));
      boolean tips = Double.isNaN(nudged) || Tipping.firstTipped(unrounded, pass, slot) >= 0;
      smooth = Math.max(smooth, tips ? 0 : Math.abs(nudged - value()));
    }
    pencil.set(index, null);
    return new Lever(
        lever.step(),
        lever.sizes(),
        shift,
        smooth == 0 ? Math.min(shift, 0.1 * Math.abs(value())) : smooth);
  }

  private Pass replay() {
    pencil.restart();
    return replays.run(route, pencil);
  }

  double valueIn(Pass pass) {
    Entry entry = pass.at(slot);
    return entry == null ? Double.NaN : entry.value();
  }
}
