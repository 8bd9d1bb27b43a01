package org.variatelab.method.inversion;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.variatelab.engine.Algorithm;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Method;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Step;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Trials;

/** The binomial distribution from one random number, by adding up its masses. */
public final class BinomialInverse implements Method {

  /** Past this, a total has too many digits to be typed as a boundary. */
  private static final int MOST_EXACT_TRIALS = 60;

  private static final Step N = Step.given("trials", "n");
  private static final Step P = Step.given("chance", "p");
  private static final Step ODDS = Step.aside("odds");
  private static final Step SUCCESSES = Step.aside("successes").repeated();
  private static final Step FAILURES = Step.aside("failures").repeated();
  private static final Step FIRST =
      MassSum.mass(
          "\\binom{<trials>}{<n>}*<chance>^{<n>}*(1 - <chance>)^{<trials> - <n>}",
          "Only the first mass needs the whole formula.");
  private static final Step NEXT =
      MassSum.mass(
          "<previous>*\\frac{<trials> - <n> + 1}{<n>}*\\frac{<chance>}{1 - <chance>}",
          "Each mass follows from the one before, with no binomial coefficient.");

  @Override
  public About about() {
    return new About(
        "binomial-inverse",
        "Binomial, by inversion",
        "How many of n trials succeed, from a single random number.",
        "\\vx{X} = \\text{the first } i \\text{ with } \\r"
            + "n{R} \\le \\sum_{j=0}^{i} \\binom{n}{j} p^j (1 - p)^{n - j}");
  }

  @Override
  public Example example() {
    return new Example(Map.of("n", "5", "p", "0.3"), "0.7965 0.1306 0.4357");
  }

  @Override
  public List<Parameter> parameters() {
    return Trials.PARAMETERS;
  }

  @Override
  public List<Step> steps() {
    return MassSum.steps(FIRST);
  }

  @Override
  public Model bind(Arguments arguments) {
    Trials trials = Trials.of(arguments);
    int n = trials.n();
    BigDecimal p = trials.p();
    Model failures = sum(n, BigDecimal.ONE.subtract(p, Decimals.EXACT), List.of());
    return sum(
        n,
        p,
        List.of(
            Mistake.following(
                failures,
                Causes.SUCCESS_FAILURE,
                "This is what 1 − p in place of p gives. The first mass is the chance that every"
                    + " trial fails.")));
  }

  private static Model sum(int n, BigDecimal exact, List<Mistake> mistakes) {
    double p = exact.doubleValue();
    double odds = p / Decimals.difference(BigDecimal.ONE, exact);
    BinomialDistribution law = BinomialDistribution.of(n, p);
    double[] totals = n <= MOST_EXACT_TRIALS ? exactTotals(n, exact) : new double[0];
    MassSum.Reach reaches =
        (count, r) ->
            r == 1
                ? count == law.getSupportUpperBound()
                : r <= (totals.length > 0 ? totals[count] : law.cumulativeProbability(count));
    MassSum.Term factor = (run, count) -> run.jot(ODDS, odds) * (n - count + 1) / count;
    MassSum.Term whole =
        (run, count) ->
            BinomialCoefficientDouble.value(n, count)
                * run.jot(SUCCESSES, Math.pow(p, count))
                * run.jot(FAILURES, Math.pow(1 - p, n - count));
    Algorithm parameters =
        run -> {
          run.note(N, n);
          run.note(P, p);
        };
    return new MassSum(
        law, new MassSum.Rule(FIRST, NEXT, factor, whole, reaches, parameters), mistakes);
  }

  private static double[] exactTotals(int n, BigDecimal p) {
    BigDecimal q = BigDecimal.ONE.subtract(p, Decimals.EXACT);
    BigDecimal ways = BigDecimal.ONE;
    BigDecimal total = BigDecimal.ZERO;
    double[] totals = new double[n + 1];
    for (int i = 0; i <= n; i++) {
      total =
          total.add(
              ways.multiply(p.pow(i, Decimals.EXACT)).multiply(q.pow(n - i, Decimals.EXACT)),
              Decimals.EXACT);
      totals[i] = total.doubleValue();
      ways =
          ways.multiply(BigDecimal.valueOf((long) n - i))
              .divide(BigDecimal.valueOf(i + 1L), Decimals.EXACT);
    }
    return totals;
  }
}
