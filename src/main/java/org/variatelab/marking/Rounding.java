package org.variatelab.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;
import org.variatelab.marking.PencilSearch.Lever;
import org.variatelab.marking.PencilSearch.Plan;

/** Decides whether a sensible hand gives an answer on one route. docs/marking.md has the rules. */
final class Rounding {
  /** No slip worth the name is this small, so any rounding at all is believed within it. */
  private static final double CLOSE = 0.002;

  /** Two-digit intermediates may move a result this far, and no further. */
  private static final double SENSIBLE = 0.035;

  /** A wrong rule with rounding on top is looked for this close to the rule's own value. */
  private static final double NEAR_A_RULE = 0.12;

  /** A line of working may move twice as far, or by this much if it is small through cancelling. */
  private static final double SMALL_MOVE = 0.03;

  private static final int FEW = 5;
  private static final int MOST_REPLAYS = 3_000;

  private static final Habit FOUR_DECIMALS = new Habit(4, false, Habit.Rule.CUT);
  private static final Habit FOUR_DIGITS = new Habit(4, true, Habit.Rule.CUT);
  private static final List<List<Habit>> STYLES =
      Habit.styles(List.of(4, 3, 2, 5, 6), List.of(3, 4, 5));
  private static final List<Habit> MIXED =
      Habit.styles(List.of(4, 3, 2), List.of(3, 4)).stream().flatMap(List::stream).toList();
  private static final List<Habit> MIXED_ROUNDING =
      MIXED.stream().filter(habit -> habit.rule() == Habit.Rule.HALF_UP).toList();

  private final Replays replays;
  private final Slot slot;
  private final Answer answer;
  private final Map<Slot, Answer> shown;
  private final Set<Slot> faulty;
  private final Route route;
  private final Pass unrounded;
  private @Nullable PencilSearch usual;
  private @Nullable List<PencilSearch> ways;
  private @Nullable Boolean tips;

  /** The count of replays at which the search in hand gives up. */
  private long budget;

  private interface Attempt {
    @Nullable Pass on(PencilSearch way, Plan plan);
  }

  /** Takes what the student has shown of the row, which they will not have shortened further. */
  Rounding(
      Replays replays,
      Route route,
      Slot slot,
      Answer answer,
      Map<Slot, Answer> shown,
      Set<Slot> faulty) {
    this.faulty = faulty;
    this.replays = replays;
    this.slot = slot;
    this.answer = answer;
    this.shown = shown;
    this.route = route;
    this.unrounded = replays.run(route, Hand.EXACT);
  }

  Pass unrounded() {
    return unrounded;
  }

  /** The route's value with nothing rounded, or NaN if it never gets there. */
  double value() {
    Entry entry = unrounded.at(slot);
    return entry == null ? Double.NaN : entry.value();
  }

  /** The unrounded replay, if the answer is its value with enough digits or exactly. */
  @Nullable Pass exactly() {
    return fitsAsItIs(value()) ? unrounded : null;
  }

  /** A replay that is plausible enough to earn credit, or null. */
  @Nullable Pass sensibly() {
    Pass found = exactly();
    if (found == null && answer.hasEnoughDigits()) {
      found = isWithinFineRounding() ? unrounded() : null;
    }
    found = found == null ? byAnyWay(this::toSixDigits) : found;
    if (found != null || !answer.hasEnoughDigits()) {
      return found;
    }
    found = inOneStyle();
    return found == null ? inMixedStyles() : found;
  }

  /** Whether the answer is so far off that only cancelling could have rounded its way there. */
  boolean isFarOff() {
    return !Tipping.hasComparisons(unrounded)
        && !answer.fitsWithin(value(), Math.abs(value()) / 4 + 2 * SMALL_MOVE);
  }

  /** The same with fewer freedoms, for a wrong rule: a name must not fit by chance. */
  @Nullable Pass plainly() {
    if (!answer.hasEnoughDigits() || !answer.fitsWithin(value(), NEAR_A_RULE * Math.abs(value()))) {
      return null;
    }
    Pass found = isWithinFineRounding() ? unrounded() : byAnyWay(this::toSixDigits);
    return found == null ? inOneStyle() : found;
  }

  private boolean fitsAsItIs(double value) {
    return answer.hasEnoughDigits() ? answer.fits(value) : answer.isExactly(value);
  }

  /** Past the fifth digit or so, it no longer matters how the intermediates were kept. */
  private @Nullable Pass toSixDigits(PencilSearch way) {
    double play =
        Math.pow(10, -Math.max(5, answer.digitsKept()))
            * (3 * Math.abs(way.value()) + Math.min(0.3, 100 * Math.abs(way.value())));
    boolean fits =
        fitsAsItIs(way.value())
            || (answer.hasDigits(Math.max(5, answer.digitsKept()))
                && answer.fitsWithin(way.value(), play));
    return fits && agreesWithShown(way.unrounded()) ? way.unrounded() : null;
  }

  /** A rounding that the student's own earlier boxes contradict is not the one that they made. */
  private boolean agreesWithShown(Pass pass) {
    for (Map.Entry<Slot, Answer> box : shown.entrySet()) {
      Entry entry = faulty.contains(box.getKey()) ? null : pass.at(box.getKey());
      if (entry != null
          && !(Math.abs(entry.value() - box.getValue().value()) <= 1.01 * box.getValue().play())) {
        return false;
      }
    }
    return true;
  }

  /** Four digits or more can be kept in too many ways to try, so their whole range is allowed. */
  private boolean isWithinFineRounding() {
    if (!isWithin(CLOSE, usual())) {
      return false;
    }
    int kept = answer.digitsKept();
    double range = 0;
    for (Lever lever : usual().levers()) {
      double size = lever.sizes().get(1);
      boolean single = size == lever.sizes().get(0);
      if (!(single && Answer.figures(size) <= 4)) {
        range += Math.max(shift(lever, FOUR_DECIMALS, kept), shift(lever, FOUR_DIGITS, kept) / 2);
      }
    }
    return answer.fitsWithin(value(), range);
  }

  /** Most people shorten every intermediate alike, so that is tried in each way before the rest. */
  private @Nullable Pass inOneStyle() {
    if (!isWorthSearching()) {
      return null;
    }
    Map<PencilSearch, List<List<Habit>>> styles = new HashMap<>();
    Function<PencilSearch, List<List<Habit>>> live =
        way -> styles.computeIfAbsent(way, this::stylesInReach);
    Pass found = byAnyWay(way -> inOneStyle(way, live.apply(way), PencilSearch::throughout));
    budget = replays.count() + MOST_REPLAYS;
    return found == null ? byAnyWay(way -> inOneStyle(way, live.apply(way), this::someOf)) : found;
  }

  /** Most styles are too fine to reach a slip, and saying so early saves most of the work. */
  private List<List<Habit>> stylesInReach(PencilSearch way) {
    if (way.levers().isEmpty() || (!isSensible(way) && tips())) {
      return STYLES;
    }
    List<List<Habit>> styles = new ArrayList<>();
    for (List<Habit> style : STYLES) {
      double reach = 0;
      for (Lever lever : way.levers()) {
        reach += shift(lever, style.get(0), answer.digitsKept());
      }
      if (way.isInReach(reach)) {
        styles.add(style);
      }
    }
    return styles;
  }

  private boolean isWorthSearching() {
    double reach = usual().levers().stream().mapToDouble(Lever::smoothShift).sum();
    Entry entry = unrounded().at(slot);
    return answer.fitsWithin(value(), 2 * reach)
        || (entry != null && entry.step().isMeasured() && isWithin(NEAR_A_RULE, usual()))
        || tips();
  }

  private boolean tips() {
    if (tips == null) {
      tips = Tipping.hasComparisons(unrounded) && usual().canTipTowardsTheAnswer(NEAR_A_RULE);
    }
    return tips;
  }

  private @Nullable Pass inOneStyle(PencilSearch way, List<List<Habit>> styles, Attempt attempt) {
    // Most people never write a detour down, so in a fine answer it is not rounded with the rest.
    boolean detoursApart = answer.isFine() && !isClose(way);
    for (List<Habit> style : styles) {
      Predicate<Step> rounded = step -> !(detoursApart && step.detour());
      Pass found =
          isFarFetched(way, style.get(0))
              ? find(
                  way, style, rounded, way.equals(usual()) ? this::allOrOne : (none, plan) -> null)
              : find(way, style, rounded, attempt);
      if (found != null) {
        return found;
      }
    }
    return detoursApart && !styles.isEmpty() && way.hasDetour()
        ? find(way, MIXED_ROUNDING, Step::detour, attempt)
        : null;
  }

  /** Many intermediates, all cruder than a fine answer, reach nearly every value near it. */
  private boolean isFarFetched(PencilSearch way, Habit habit) {
    return answer.isFine()
        && !isClose(way)
        && habit.unit(Math.abs(answer.value()), answer.digitsKept()) > 2 * answer.lastPlace()
        && way.levers().stream().filter(lever -> lever.shift() > 0).count() > FEW;
  }

  /** Every intermediate shortened, or just the last one that has a box. */
  private @Nullable Pass allOrOne(PencilSearch way, Plan plan) {
    Pass found = way.throughout(plan);
    Step last =
        way.levers().stream()
            .filter(lever -> lever.shift() > 0 && lever.step().isWorked())
            .map(Lever::step)
            .reduce(Step.DRAW, (earlier, later) -> later);
    return found == null
        ? way.find(
            new Plan(plan.habits(), plan.grip(), last::equals, plan.shifts(), plan.believed()))
        : found;
  }

  /** A change of habit reaches so many values that it would let slips through in a fine answer. */
  private @Nullable Pass inMixedStyles() {
    budget = replays.count() + MOST_REPLAYS;
    return !usual().levers().isEmpty()
            && (isClose(usual()) || !answer.isFine())
            && isWorthSearching()
        ? find(usual(), MIXED, step -> true, this::someOf)
        : null;
  }

  private @Nullable Pass someOf(PencilSearch way, Plan plan) {
    return replays.count() < budget ? way.find(plan) : null;
  }

  private @Nullable Pass find(
      PencilSearch way, List<Habit> habits, Predicate<Step> rounded, Attempt attempt) {
    Function<Plan, @Nullable Pass> inReach =
        plan -> way.isInReach(plan) ? attempt.on(way, plan) : null;
    int kept = answer.digitsKept();
    if (kept > 2 || (!way.levers().isEmpty() && isSensible(way))) {
      return inReach.apply(plan(way, habits, kept, rounded, pass -> true));
    }
    Pass found = inReach.apply(plan(way, habits, 3, rounded, pass -> true));
    Predicate<Pass> narrow = pass -> Tipping.isNarrow(way.unrounded(), pass, slot, SENSIBLE);
    return found == null && tips()
        ? inReach.apply(plan(way, habits, kept, rounded, narrow))
        : found;
  }

  private Plan plan(
      PencilSearch way,
      List<Habit> habits,
      int kept,
      Predicate<Step> rounded,
      Predicate<Pass> believed) {
    boolean close = isClose(way);
    // Past a tipped comparison, there is no telling how far a rounding reaches.
    List<Lever> levers = !isSensible(way) && tips() ? List.of() : way.levers();
    List<Double> shifts = new ArrayList<>(levers.size());
    for (Lever lever : levers) {
      double most = 0;
      for (Habit habit : habits) {
        most = Math.max(most, shift(lever, habit, kept));
      }
      shifts.add(most);
    }

    Pencil.Grip grip =
        (habit, step, occurrence, value) -> {
          double shorter = habit.apply(value, kept);
          return close || isWilling(step, occurrence, value, shorter) ? shorter : value;
        };
    return new Plan(
        habits,
        grip,
        levers.isEmpty() ? rounded : rounded.and(way::matters),
        shifts,
        close ? believed : believed.and(this::agreesWithShown));
  }

  /** Nobody shortens an exact difference, or goes on with fewer digits than they wrote down. */
  private boolean isWilling(Step step, int occurrence, double value, double shorter) {
    if (step.difference() && !Pencil.runsOn(value)) {
      return false;
    }
    Answer written = shown.isEmpty() ? null : shown.get(new Slot(step.id(), occurrence));
    return written == null || !(Math.abs(shorter - value) > written.play());
  }

  /** A lever's shift is for the coarsest habit, and a finer one moves the result in proportion. */
  private double shift(Lever lever, Habit habit, int kept) {
    double least = lever.sizes().get(0);
    double most = lever.sizes().get(1);
    double share = share(habit, kept, most);
    return (least == most ? share : Math.max(share, share(habit, kept, least)))
        * lever.smoothShift();
  }

  private double share(Habit habit, int kept, double size) {
    double coarsest = Habit.BOUNDS.get(0).unit(size, answer.digitsKept());
    return coarsest == 0 ? 0 : habit.unit(size, kept) / coarsest;
  }

  private boolean isClose(PencilSearch way) {
    return way.equals(usual()) && Math.abs(answer.value() - value()) < CLOSE * Math.abs(value());
  }

  private boolean isSensible(PencilSearch way) {
    Entry entry = way.unrounded().at(slot);
    return isWithin(SENSIBLE, way)
        || (entry != null
            && !entry.output()
            && entry.step().isMeasured()
            && answer.fitsWithin(
                entry.value(), Math.max(SMALL_MOVE, 2 * SENSIBLE * Math.abs(entry.value()))));
  }

  private boolean isWithin(double share, PencilSearch way) {
    return answer.fitsWithin(way.value(), share * Math.abs(way.value()));
  }

  private @Nullable Pass byAnyWay(Function<PencilSearch, @Nullable Pass> attempt) {
    Pass found = attempt.apply(usual());
    if (found == null && ways == null) {
      ways = new ArrayList<>(usual().otherWays().stream().map(this::search).toList());
    }
    for (int i = 0; found == null && ways != null && i < ways.size(); i++) {
      found = attempt.apply(ways.get(i));
    }
    return found;
  }

  /** Most wrong rules are nowhere near the answer, and need no search at all. */
  private PencilSearch usual() {
    if (usual == null) {
      usual = search(route);
    }
    return usual;
  }

  private PencilSearch search(Route route) {
    return new PencilSearch(replays, route, slot, answer, Pencil.Scope.JOTTED);
  }
}
