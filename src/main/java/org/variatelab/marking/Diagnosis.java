package org.variatelab.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;

/** Finds the known wrong rules that give a typed value. */
final class Diagnosis {
  /** A wrong rule that fits, and the replay that shows it. */
  record Fit(Mistake mistake, Pass account) {}

  private record Suspect(Mistake mistake, PencilSearch search) {}

  private final Replays replays;
  private final Slot slot;
  private final Answer answer;
  private final boolean mayRound;

  Diagnosis(Replays replays, Slot slot, Answer answer, boolean mayRound) {
    this.replays = replays;
    this.slot = slot;
    this.answer = answer;
    this.mayRound = mayRound;
  }

  /** The rules that fit as they stand, or failing any, those that fit with rounding on top. */
  List<Fit> fits(List<Mistake> mistakes, List<Route> routes) {
    List<Suspect> suspects = new ArrayList<>();
    for (Route route : routes) {
      double withoutMistake = new PencilSearch(replays, route, slot, answer).value();
      for (Mistake mistake : mistakes) {
        PencilSearch search =
            mistake.explains(slot)
                ? new PencilSearch(replays, route.making(mistake), slot, answer)
                : null;
        // A rule that changes nothing here, or leads nowhere, cannot be what went wrong.
        if (search != null && search.value() != withoutMistake && !Double.isNaN(search.value())) {
          suspects.add(new Suspect(mistake, search));
        }
      }
    }
    List<Fit> plain = new ArrayList<>();
    for (Suspect suspect : suspects) {
      double value = suspect.search().value();
      boolean fits = answer.isTelling() ? answer.fits(value) : answer.isExactly(value);
      add(plain, suspect, fits ? suspect.search().unrounded() : null);
    }
    if (!plain.isEmpty() || !mayRound || !answer.hasEnoughDigits()) {
      return plain;
    }
    List<Fit> rounded = new ArrayList<>();
    suspects.forEach(suspect -> add(rounded, suspect, suspect.search().inOneStyle()));
    return rounded;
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
    return Optional.of(new Finding(mark, fits.get(0).account()));
  }

  private static void add(List<Fit> fits, Suspect suspect, @Nullable Pass account) {
    if (account != null) {
      fits.add(new Fit(suspect.mistake(), account));
    }
  }
}
