package org.variatelab.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;

/** Judges one readable value. Each verdict is a small rule, and the first that fits is given. */
final class Judge {
  static final String MATCHES = "This matches the generator.";
  static final String FOLLOWS = "Right, given your own earlier value. A slip costs only once.";

  private final Replays replays;
  private final Supplier<RuleBook> rules;
  private final Trail trail;
  private final Standard standard;
  private final Slot slot;
  private final boolean measured;
  private final String typed;
  private final Answer answer;
  private final PencilSearch truth;

  Judge(
      Replays replays,
      Supplier<RuleBook> rules,
      Trail trail,
      Step step,
      Slot slot,
      String typed,
      Answer answer) {
    this.replays = replays;
    this.rules = rules;
    this.trail = trail;
    this.standard = trail.standard();
    this.slot = slot;
    this.measured = step.isMeasured();
    this.typed = typed;
    this.answer = answer;
    this.truth = search(trail.trueRoute());
  }

  Finding finding() {
    Finding finding = firstThatFits();
    Verdict verdict = finding.mark().verdict();
    boolean otherConvention =
        verdict == Verdict.CONVENTION
            || (verdict == Verdict.IMPRECISE && finding.mark().cause() != null);
    return otherConvention && standard.conventionStated()
        ? new Finding(finding.mark().withoutCredit(), finding.account(), finding.convention())
        : finding;
  }

  private Finding firstThatFits() {
    return correct()
        .or(this::rounded)
        .or(this::imprecise)
        .or(this::carried)
        .or(this::convention)
        .or(this::impreciseOnAnotherRoute)
        .or(this::mistake)
        .orElseGet(this::wrong);
  }

  private Optional<Finding> correct() {
    return found(unrounded(truth), Verdict.CORRECT, null, MATCHES);
  }

  private Optional<Finding> rounded() {
    Pass account = answer.hasEnoughDigits() ? truth.honestly() : null;
    if (account == null && !trail.hasFault() && trail.convention() == null) {
      account = firstAccount(trail.ownRoutes());
    }
    String feedback =
        measured
            ? "The small difference comes from rounding along the way."
            : "Rounding along the way tips a close comparison. Keep more digits when it is this"
                + " close.";
    OptionalDouble exact =
        measured && !Double.isNaN(truth.value())
            ? OptionalDouble.of(truth.value())
            : OptionalDouble.empty();
    return Optional.ofNullable(account)
        .map(pass -> new Finding(new Mark(typed, Verdict.ROUNDED, null, feedback, exact, 1), pass));
  }

  /** A short value that follows exactly from a slip only happens to be near the truth. */
  private Optional<Finding> imprecise() {
    boolean fits = answer.fitsLoosely(truth.value()) && carried().isEmpty();
    return found(
        fits ? truth.unrounded() : null,
        Verdict.IMPRECISE,
        null,
        "Right as far as it goes, " + moreDigits());
  }

  private Optional<Finding> carried() {
    if (!trail.hasFault()) {
      return Optional.empty();
    }
    String feedback =
        trail.isShifted()
            ? "Right, from the random number that your earlier answers had reached. A slip costs"
                + " only once."
            : FOLLOWS;
    return found(firstAccount(trail.ownRoutes()), Verdict.CARRIED, null, feedback);
  }

  private Optional<Finding> convention() {
    for (Convention convention : possibleConventions()) {
      List<Route> routes = new ArrayList<>(List.of(trail.trueRoute().by(convention.model())));
      routes.addAll(convention.equals(trail.convention()) ? trail.ownRoutes() : List.of());
      Pass account = firstAccount(routes);
      if (account != null) {
        String advice =
            standard.conventionStated()
                ? ", but this exercise asks for the other way."
                : ". Both ways are taught; check which your course uses.";
        Mark mark =
            Mark.of(
                typed,
                Verdict.CONVENTION,
                convention.cause(),
                "This is right " + convention.description() + advice);
        return Optional.of(new Finding(mark, account, convention));
      }
    }
    return Optional.empty();
  }

  private List<Convention> possibleConventions() {
    return rules.get().conventions().stream()
        .filter(
            other ->
                !trail.rulesOut(
                    truth.unrounded(),
                    () -> replays.run(trail.trueRoute().by(other.model()), Hand.EXACT)))
        .toList();
  }

  private Optional<Finding> impreciseOnAnotherRoute() {
    if (answer.hasEnoughDigits() || !answer.isTelling()) {
      return Optional.empty();
    }
    for (Route route : trail.ownRoutes()) {
      PencilSearch own = search(route);
      if (answer.fitsLoosely(own.value())) {
        return found(
            own.unrounded(), Verdict.IMPRECISE, null, "Right as far as it goes, " + moreDigits());
      }
    }
    for (Convention convention : possibleConventions()) {
      PencilSearch other = search(trail.trueRoute().by(convention.model()));
      if (answer.fitsLoosely(other.value())) {
        String feedback = "This looks right " + convention.description() + ", " + moreDigits();
        return found(other.unrounded(), Verdict.IMPRECISE, convention.cause(), feedback);
      }
    }
    return Optional.empty();
  }

  private Optional<Finding> mistake() {
    List<Route> routes =
        new ArrayList<>(
            trail.hasFault() || trail.convention() != null ? trail.ownRoutes() : List.of());
    routes.add(0, trail.trueRoute());
    Diagnosis diagnosis = new Diagnosis(replays, slot, answer, measured);
    List<Diagnosis.Fit> fits = diagnosis.fits(rules.get().mistakes(), routes);
    if (fits.isEmpty() && measured) {
      fits = diagnosis.fits(rules.get().conventionalMistakes(), List.of(trail.trueRoute()));
    }
    // Where several fit, the steps that were right may tell them apart.
    List<Diagnosis.Fit> likely =
        fits.stream().filter(fit -> !trail.rulesOut(truth.unrounded(), fit::account)).toList();
    return Diagnosis.finding(typed, likely.isEmpty() ? fits : likely);
  }

  private Finding wrong() {
    boolean reached =
        !Double.isNaN(truth.value()) || !Double.isNaN(search(trail.asWritten()).value());
    String feedback =
        reached
            ? (measured
                    ? "Neither rounding nor a known mistake explains this."
                    : "No known mistake explains this.")
                + " Work it through again."
            : "With these numbers the algorithm never comes to this step.";
    return new Finding(Mark.of(typed, Verdict.WRONG, null, feedback), null);
  }

  private @Nullable Pass firstAccount(List<Route> routes) {
    for (Route route : routes) {
      PencilSearch search = search(route);
      Pass account = unrounded(search);
      account = account == null && answer.hasEnoughDigits() ? search.honestly() : account;
      if (account != null) {
        return account;
      }
    }
    return null;
  }

  private @Nullable Pass unrounded(PencilSearch search) {
    boolean fits =
        answer.hasEnoughDigits() ? answer.fits(search.value()) : answer.isExactly(search.value());
    return fits ? search.unrounded() : null;
  }

  private String moreDigits() {
    return "but give at least " + standard.digitsToAsk() + " significant digits.";
  }

  private PencilSearch search(Route route) {
    return new PencilSearch(replays, route, slot, answer);
  }

  private Optional<Finding> found(
      @Nullable Pass account, Verdict verdict, @Nullable Cause cause, String feedback) {
    return Optional.ofNullable(account)
        .map(pass -> new Finding(Mark.of(typed, verdict, cause, feedback), pass));
  }
}
