package org.variatelab.method.randomness;

import java.util.Objects;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Digits;
import org.variatelab.engine.Entry;
import org.variatelab.engine.HypothesisTest;
import org.variatelab.engine.Law;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Pass;
import org.variatelab.engine.RandomNumbers;
import org.variatelab.engine.Run;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;
import org.variatelab.input.InputException;
import org.variatelab.input.Words;
import org.variatelab.method.common.Causes;
import org.variatelab.method.common.Laws;

/** What the tests share: a level, a critical value, and the decision that ends the working. */
interface RandomnessTest extends HypothesisTest {
  Parameter.Real ALPHA = Parameter.real("alpha", "Level α", "").orElse("0.05");
  Step LEVEL = Step.given("alpha", "\\alpha");
  Step SIZE = Step.given("n", "N");
  String CRITICAL_ID = "critical";
  String REJECT_ID = "reject";

  /** The chance of a statistic at least this far out, if the numbers are random. */
  double probability(Pass pass);

  static double level(Arguments arguments) {
    return arguments.between(ALPHA, 1e-6, 0.5);
  }

  static Step critical(String symbol, String formula, String why) {
    return Step.real(CRITICAL_ID, "Critical value", symbol, formula, why);
  }

  static Step decision(String statistic, String hypothesis) {
    return Step.decision(
        REJECT_ID,
        "Reject " + hypothesis + "?",
        statistic + " \\gt <critical>",
        "A “no” does not prove the numbers random. It only says that this test found nothing.");
  }

  static double[] atLeast(int count, Run run, String why) {
    double[] numbers = run.drawAll();
    if (numbers.length < count) {
      throw new InputException(
          RandomNumbers.FIELD,
          "%s at least %s, but the list has %s."
              .formatted(why, Words.count(count, "number"), Words.grouped(numbers.length)));
    }
    run.note(SIZE, numbers.length);
    return numbers;
  }

  static double at(Pass pass, String id) {
    return Objects.requireNonNull(pass.at(new Slot(id, 0))).value();
  }

  /** Why the critical value is only rough for this list, or empty. */
  default String caveat(Pass pass) {
    return "";
  }

  @Override
  default String outcome(Pass pass) {
    return (verdict(pass) + " " + caveat(pass)).strip();
  }

  private String verdict(Pass pass) {
    Conclusion end = conclusion(pass);
    return "The critical value is %s and the p-value is %s, so the test %s."
        .formatted(
            Digits.plain(end.critical()),
            end.probability() < 1e-4 ? "below 0.0001" : Digits.plain(end.probability()),
            end.rejected() ? "rejects these numbers" : "does not reject these numbers");
  }

  @Override
  default Conclusion conclusion(Pass pass) {
    return new Conclusion(at(pass, CRITICAL_ID), probability(pass), at(pass, REJECT_ID) != 0);
  }

  @Override
  default boolean isAnswer(Entry entry) {
    return entry.output()
        || entry.step().id().equals(CRITICAL_ID)
        || entry.step().id().equals(REJECT_ID);
  }

  @Override
  default boolean hasFixedRounds() {
    return true;
  }

  @Override
  default boolean takesOneNumber() {
    return false;
  }

  /** A list that is long enough to test, where an exercise gives none. */
  @Override
  default double numbersPerRow() {
    return 10;
  }

  @Override
  default Law law() {
    return Laws.of(UniformContinuousDistribution.of(0, 1), 0.0, 1.0);
  }

  default Mistake reversed(Step decision) {
    return Mistake.shownAt(
        this,
        decision,
        Causes.REVERSED_TEST,
        "This is the decision the wrong way round. Reject when the statistic lies beyond the"
            + " critical value.",
        (right, known) -> 1 - right);
  }
}
