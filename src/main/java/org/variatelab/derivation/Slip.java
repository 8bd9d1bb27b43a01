package org.variatelab.derivation;

import static org.variatelab.derivation.Samples.isScaled;
import static org.variatelab.derivation.Samples.isShifted;
import static org.variatelab.derivation.Samples.map;
import static org.variatelab.derivation.Samples.same;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.variatelab.density.Stretch;
import org.variatelab.engine.Cause;
import org.variatelab.formula.Formula;
import org.variatelab.method.common.Causes;

/** Names what is wrong with a formula, from how its values lie beside the right ones. */
record Slip(Cause cause, String explanation) {
  static final Slip WRONG_BREAK_IN_X =
      new Slip(
          new Cause("wrong-break", "A wrong break point"),
          "The formula is right, but not the range of x that you give it. F changes its formula"
              + " where the density does, stays flat where the density is 0, and is 1 after the"
              + " last piece.");
  static final Slip WRONG_BREAK_IN_R =
      new Slip(
          WRONG_BREAK_IN_X.cause(),
          "The formula is right, but not the range of R that you give it. A piece ends at the value"
              + " of F there, not at the value of x.");
  static final Cause WRONG_FACTOR = new Cause("wrong-factor", "A constant factor dropped or wrong");

  private record Rule(BooleanSupplier fits, Cause cause, String explanation) {}

  static Optional<Slip> inCdf(Goal goal, int piece, Formula formula) {
    Stretch stretch = goal.truth().stretches().get(piece);
    double[] x = goal.probes(piece);
    double[] own = map(x, formula::at);
    double[] right = map(x, goal::expected);
    return first(
        new Rule(
            () -> same(own, map(x, stretch::density)),
            Causes.PDF_NOT_CDF,
            "This is the density itself. F is the area under it, so integrate."),
        new Rule(
            () -> same(own, map(right, p -> 1 - p)),
            Causes.NO_COMPLEMENT,
            "This is the area to the right of x. F is the area to the left."),
        new Rule(
            () -> isShifted(own, right),
            Causes.DROPPED_CONSTANT,
            "The shape is right, but it is off by a constant. At the start of a piece, F must equal"
                + " all the area before it."),
        new Rule(
            () -> isScaled(own, right),
            WRONG_FACTOR,
            "The shape is right, but it climbs at the wrong rate. Differentiate your F: that must"
                + " give the density back."));
  }

  static Optional<Slip> inInverse(Goal goal, int piece, Formula formula) {
    Stretch stretch = goal.truth().stretches().get(piece);
    double[] r =
        DoubleStream.of(goal.probes(piece))
            .filter(each -> Double.isFinite(formula.at(each)))
            .toArray();
    double[] own = map(r, formula::at);
    double[] right = map(r, goal::expected);
    double[] p = map(r, goal::argument);
    double[] back = map(own, stretch::cdf);
    return first(
        new Rule(
            () -> same(back, p),
            Causes.WRONG_ROOT,
            "This solves F(X) = R, but it is the root that lies outside the piece. Take the other"
                + " sign."),
        new Rule(
            () -> same(back, map(p, each -> 1 - each)),
            Causes.NO_COMPLEMENT,
            "This has 1 − R and R swapped in one place. Swap them in every formula and every range,"
                + " or in none."),
        new Rule(
            () -> same(own, map(right, x -> -x)), Causes.SIGN, "This is right but for its sign."),
        new Rule(
            () -> same(own, map(r, stretch::cdf)),
            new Cause("not-inverted", "F in place of its inverse"),
            "This is F with R put in for x. Set F(X) = R, and solve for X."),
        new Rule(
            () -> same(map(own, stretch::density), p),
            Causes.PDF_NOT_CDF,
            "This solves f(X) = R. Integrate first, and solve F(X) = R."),
        new Rule(
            () -> isShifted(back, p),
            Causes.DROPPED_CONSTANT,
            "This inverts an F that is off by a constant. At the start of a piece, F must equal all"
                + " the area before it."),
        new Rule(
            () -> isShifted(own, right),
            Causes.DROPPED_CONSTANT,
            "The shape is right, but it is off by a constant. Try the ends of its range of R: they"
                + " must give the ends of the piece."),
        new Rule(
            () ->
                goal.truth().stretches().stream().anyMatch(other -> same(map(own, other::cdf), p)),
            Causes.WRONG_BRANCH,
            "This inverts another piece of F. Each piece needs its own formula."),
        new Rule(
            () -> isScaled(back, p) || isScaled(own, right),
            WRONG_FACTOR,
            "The shape is right, but a factor is wrong. Put your X into F: that must give R"
                + " back."));
  }

  private static Optional<Slip> first(Rule... rules) {
    return Stream.of(rules)
        .filter(rule -> rule.fits().getAsBoolean())
        .findFirst()
        .map(rule -> new Slip(rule.cause(), rule.explanation()));
  }
}
