package org.variatelab.marking;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;

/** Looks for a way to round a route's intermediates that ends in the typed digits. */
final class PencilSearch {
  /** A mix of habits is always believed this close to the unrounded value. */
  private static final double CLOSE = 0.002;

  private static final int MOST_REPLAYS_A_STYLE = 4_000;

  /** Roundings interact, so together they can go somewhat further than their separate bounds. */
  private static final double MARGIN = 1.3;

  private final Replays replays;
  private final Route route;
  private final Slot slot;
  private final Answer answer;
  private final Pencil pencil;
  private final Pass unrounded;
  private final double[] intermediates;
  private List<Habit> habits = List.of();
  private Predicate<Step> rounded = step -> true;
  private int replaysLeft;

  /** How far the intermediates from each one on can move the result. Empty if that is unknown. */
  private double[] reach = {};

  PencilSearch(Replays replays, Route route, Slot slot, Answer answer) {
    this.replays = replays;
    this.route = route;
    this.slot = slot;
    this.answer = answer;
    this.pencil = new Pencil(slot, answer.digitsKept());
    this.unrounded = replay();
    this.intermediates = pencil.intermediates();
  }

  Pass unrounded() {
    return unrounded;
  }

  /** The route's value at the slot with nothing rounded, or NaN if it never gets there. */
  double value() {
    return valueIn(unrounded);
  }

  /** A replay in one style throughout that gives the answer, or null. */
  @Nullable Pass inOneStyle() {
    return inOneStyle(step -> true);
  }

  private @Nullable Pass inOneStyle(Predicate<Step> rounded) {
    reach = reach();
    for (List<Habit> style : Habit.STYLES) {
      Pass found = search(style, rounded);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * A replay that is plausible enough to earn credit, or null. Each further way to round lets more
   * slips through, and most of all in a fine answer. That gets its detours only on their own, and a
   * change of habit between steps only when it is close anyway.
   */
  @Nullable Pass honestly() {
    boolean fine = answer.isFine();
    Pass found = inOneStyle(step -> !(fine && step.detour()));
    if (found == null && fine) {
      found = search(Habit.ROUNDING, Step::detour);
    }
    boolean close = Math.abs(value() - answer.value()) < CLOSE * Math.abs(value());
    boolean measured = reach.length > 0;
    return found == null && measured && (close || !fine) ? search(Habit.ALL, step -> true) : found;
  }

  private @Nullable Pass search(List<Habit> habits, Predicate<Step> rounded) {
    this.habits = habits;
    this.rounded = rounded;
    replaysLeft = MOST_REPLAYS_A_STYLE;
    return search(intermediates, 0, value());
  }

  /** Tries each way to round one more intermediate, from that one on, and then the later ones. */
  private @Nullable Pass search(double[] values, int from, double result) {
    double[] tried = new double[habits.size()];
    for (int index = values.length - 1; index >= from; index--) {
      if (!rounded.test(pencil.step(index)) || isOutOfReach(result, index)) {
        continue;
      }
      for (int h = 0; h < habits.size() && replaysLeft > 0; h++) {
        tried[h] = habits.get(h).apply(values[index], answer.digitsKept());
        if (isRepeat(tried, h, values[index])) {
          continue;
        }
        replaysLeft--;
        pencil.set(index, habits.get(h));
        Pass pass = replay();
        Pass found =
            answer.fits(valueIn(pass))
                ? pass
                : search(pencil.intermediates(), index + 1, valueIn(pass));
        pencil.set(index, null);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private boolean isOutOfReach(double result, int index) {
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

  private double[] reach() {
    Entry entry = unrounded.at(slot);
    if (entry == null || entry.step().kind() != Step.Kind.REAL) {
      return new double[0];
    }
    double[] sums = new double[intermediates.length];
    double sum = 0;
    for (int index = intermediates.length - 1; index >= 0; index--) {
      double shift = 0;
      for (Habit bound : Habit.BOUNDS) {
        pencil.set(index, bound);
        double nudged = valueIn(replay());
        // At the edge of a formula's domain, rounding can take away the whole value.
        shift =
            Math.max(
                shift, Math.abs(Double.isNaN(nudged) ? entry.value() : nudged - entry.value()));
      }
      pencil.set(index, null);
      sum += shift;
      sums[index] = sum;
    }
    return sums;
  }

  private Pass replay() {
    pencil.restart();
    return replays.run(route, pencil);
  }

  private double valueIn(Pass pass) {
    Entry entry = pass.at(slot);
    return entry == null ? Double.NaN : entry.value();
  }
}
