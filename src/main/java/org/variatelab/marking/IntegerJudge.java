package org.variatelab.marking;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;

/** Judges an integer of any size. Nothing in its working is rounded, so only equality counts. */
record IntegerJudge(
    Replays replays,
    Supplier<RuleBook> rules,
    Trail trail,
    Slot slot,
    String typed,
    BigDecimal answer) {

  Finding finding() {
    Pass truth = replays.run(trail.trueRoute(), Hand.EXACT);
    if (fits(truth)) {
      return new Finding(Mark.of(typed, Verdict.CORRECT, null, Judge.MATCHES), truth);
    }
    List<Route> own = trail.hasFault() ? trail.ownRoutes() : List.of();
    for (Route route : own) {
      Pass followed = replays.run(route, Hand.EXACT);
      if (fits(followed)) {
        return new Finding(Mark.of(typed, Verdict.CARRIED, null, Judge.FOLLOWS), followed);
      }
    }
    List<Route> routes = Stream.concat(Stream.of(trail.trueRoute()), own.stream()).toList();
    List<Diagnosis.Fit> fits =
        routes.stream()
            .flatMap(
                route ->
                    rules.get().mistakes().stream()
                        .filter(mistake -> mistake.explains(slot))
                        .map(
                            mistake ->
                                new Diagnosis.Fit(
                                    mistake, replays.run(route.making(mistake), Hand.EXACT))))
            .filter(fit -> fits(fit.account()))
            .toList();
    return Diagnosis.finding(typed, fits).orElseGet(() -> new Finding(wrong(truth), null));
  }

  private Mark wrong(Pass truth) {
    Entry right = truth.at(slot);
    boolean lostDigits =
        right != null
            && Math.abs(right.value()) > 1e9
            && Math.abs(answer.doubleValue() - right.value()) < 1e-7 * Math.abs(right.value());
    return Mark.of(
        typed,
        Verdict.WRONG,
        null,
        lostDigits
            ? "The last digits are off, as they are when a calculator rounds a long number. A"
                + " remainder needs every digit."
            : "No known mistake explains this. Work it through again.");
  }

  private boolean fits(Pass pass) {
    Entry entry = pass.at(slot);
    return entry != null
        && entry.integer() != null
        && new BigDecimal(entry.integer()).compareTo(answer) == 0;
  }
}
