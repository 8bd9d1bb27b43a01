package org.variatelab.method.randomness;

import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.method.common.Constants;

/** A test of independence whose statistic is close to standard normal. Both tails count. */
interface NormalTest extends RandomnessTest {
  Step QUANTILE =
      RandomnessTest.critical(
          "z_{\\alpha/2}",
          "\\Phi^{-1}\\left(1 - \\frac{<alpha>}{2}\\right)",
          "Too high and too low are both suspicious, so each tail gets half of \\(\\alpha\\).");
  Step DECISION = RandomnessTest.decision("|<z>|", "independence");
  NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  double alpha();

  static Step statistic(String formula) {
    return Step.real(
        "z",
        "Statistic Z₀",
        "Z_0",
        formula,
        "For independent numbers this is roughly standard normal, and more nearly so in a long"
            + " list.");
  }

  default void decide(Run run, double z) {
    run.note(LEVEL, alpha());
    run.decide(
        DECISION,
        Math.abs(z)
            > run.value(
                QUANTILE, Constants.zScore(run, STANDARD.inverseSurvivalProbability(alpha() / 2))));
  }

  @Override
  default double probability(Pass pass) {
    return 2 * STANDARD.survivalProbability(Math.abs(RandomnessTest.at(pass, "z")));
  }

  default List<Mistake> wrongEndings() {
    return List.of(
        Mistake.shownAt(
            this,
            QUANTILE,
            new Cause("one-tail", "All of α in one tail"),
            "This is the critical value of a one-sided test. Put α/2 in each tail.",
            (right, known) -> STANDARD.inverseSurvivalProbability(alpha())),
        reversed(DECISION));
  }
}
