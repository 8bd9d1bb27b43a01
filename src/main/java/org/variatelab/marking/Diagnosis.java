package org.variatelab.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;

/** Finds the known wrong rule that gives a typed value. */
final class Diagnosis {

  /**
   * A wrong rule that fits, and the replay that shows it.
   *
   * @param fromOwn whether it starts from the student's own earlier values
   */
  record Fit(Mistake mistake, Pass account, boolean fromOwn) {}

  private record Suspect(Mistake mistake, Rounding rounding, boolean fromOwn) {}

  private final Replays replays;
  private final Trail trail;
  private final Slot slot;
  private final Typed typed;
  private final Pass truth;

  Diagnosis(Replays replays, Trail trail, Typed typed, Pass truth) {
    this.replays = replays;
    this.trail = trail;
    this.slot = typed.slot();
    this.typed = typed;
    this.truth = truth;
  }

  /** A rule that fits as it stands comes before any that needs rounding, and a common one first. */
  Optional<Finding> finding(RuleBook rules) {
    List<Route> routes = new ArrayList<>(List.of(trail.trueRoute()));
    routes.addAll(trail.hasFault() || trail.convention() != null ? trail.ownRoutes() : List.of());
    List<Pass> sound = routes.stream().map(route -> replays.run(route, Hand.EXACT)).toList();
    boolean measured = typed.step().isMeasured();
    List<List<Suspect>> ranks = new ArrayList<>();
    Miscopy miscopy = new Miscopy(trail.model(), typed, sound);
    if (truth.all(Step.DRAW).stream()
        .anyMatch(number -> typed.answer().isExactly(number.value()))) {
      // Every digit of a random number is no accident, so a rule must give just that to explain it.
      Optional<Finding> copied =
          named(
                  suspects(explaining(rules.mistakes()), routes, sound),
                  rule -> typed.answer().isExactly(rule.value()) ? rule.unrounded() : null)
              .or(miscopy::inPlaceOfTheVariate);
      if (copied.isPresent()) {
        return copied;
      }
    }
    for (List<Mistake> rank : ranks(rules)) {
      ranks.add(suspects(rank, routes, sound));
      Optional<Finding> found = named(ranks.get(ranks.size() - 1), this::asItStands);
      if (found.isPresent()) {
        return found;
      }
    }

    return miscopy
        .finding(false)
        .or(
            () ->
                ranks.stream()
                    .filter(rank -> measured)
                    .flatMap(rank -> named(rank, Rounding::plainly).stream())
                    .findFirst())
        .or(() -> miscopy.finding(true));
  }

  /** Whether a common wrong rule gives the value, to more digits than chance would. */
  boolean fitsUnrounded(RuleBook rules) {
    return typed.step().isMeasured()
        && Answer.figures(typed.answer().value()) >= 5
        && named(
                suspects(explaining(rules.mistakes()), List.of(trail.trueRoute()), List.of(truth)),
                this::asItStands)
            .isPresent();
  }

  private List<List<Mistake>> ranks(RuleBook rules) {
    List<Mistake> rarer = new ArrayList<>(explaining(rules.rarerMistakes()));
    if (!typed.step().isMeasured()) {
      return List.of(explaining(rules.mistakes()), rarer);
    }
    // In a count these look like any other slip, but three digits tell them apart.
    rules.mistakes().stream()
        .filter(mistake -> !mistake.explains(slot) && typed.answer().hasEnoughDigits())
        .forEach(rarer::add);
    return List.of(explaining(rules.mistakes()), rarer, explaining(rules.conventionalMistakes()));
  }

  private List<Mistake> explaining(List<Mistake> mistakes) {
    return mistakes.stream().filter(mistake -> mistake.explains(slot)).toList();
  }

  private List<Suspect> suspects(List<Mistake> mistakes, List<Route> routes, List<Pass> sound) {
    List<Suspect> suspects = new ArrayList<>();
    for (int i = 0; i < routes.size(); i++) {
      double without = typed.valueIn(sound.get(i));
      for (Mistake mistake : mistakes) {
        Rounding rounding = trail.rounding(replays, routes.get(i).making(mistake), typed);
        if (shows(rounding.value(), without)) {
          suspects.add(new Suspect(mistake, rounding, i > 0));
        }
      }
    }
    return suspects;
  }

  /** A rule is no suspect if it leads nowhere, or moves the value by less than the digits typed. */
  private boolean shows(double with, double without) {
    Answer answer = typed.answer();
    return !Double.isNaN(with)
        && !(Math.abs(with - without) <= answer.lastPlace() / 2 + 1e-9 * Math.abs(with))
        && !(Math.abs(answer.value() - without) < Math.abs(answer.value() - with));
  }

  private @Nullable Pass asItStands(Rounding rounding) {
    Answer answer = typed.answer();
    boolean fits =
        answer.isTelling() ? answer.fits(rounding.value()) : answer.isExactly(rounding.value());
    return fits ? rounding.unrounded() : null;
  }

  private Optional<Finding> named(List<Suspect> suspects, Function<Rounding, @Nullable Pass> how) {
    List<Fit> fits = new ArrayList<>();
    for (Suspect suspect : suspects) {
      Pass account = how.apply(suspect.rounding());
      if (account != null) {
        fits.add(new Fit(suspect.mistake(), account, suspect.fromOwn()));
      }
    }
    // Where several fit, the steps that were right may tell them apart.
    List<Fit> likely = fits.stream().filter(fit -> !trail.rulesOut(truth, fit::account)).toList();
    return finding(typed.text(), likely.isEmpty() ? fits : likely);
  }

  /** Names the mistake, unless different ones fit. */
  static Optional<Finding> finding(String typed, List<Fit> fits) {
    if (fits.isEmpty()) {
      return Optional.empty();
    }
    Mistake first = fits.get(0).mistake();
    Mark mark =
        fits.stream().allMatch(fit -> fit.mistake().cause().equals(first.cause()))
            ? Mark.of(typed, Verdict.MISTAKE, first.cause(), first.explanation())
            : Mark.of(
                typed,
                Verdict.WRONG,
                null,
                "More than one known mistake gives this, so the value alone cannot tell which.");
    return Optional.of(new Finding(mark, fits.get(0).account(), null, fits.get(0).fromOwn()));
  }
}
