package org.variatelab.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.variatelab.figure.Figure;

/**
 * A model run backwards: it draws a variate, and works out the random number behind it.
 *
 * @param wrongRules the known mistakes of a given algorithm
 */
public record Reversal(
    Model forwards,
    List<Step> steps,
    Algorithm algorithm,
    Function<Algorithm, List<Mistake>> wrongRules,
    List<Convention> conventions)
    implements Model {
  /** The variate that the student is given. Formulas call it {@code <x>}. */
  public static final Step X = Step.given("x", "\\vx{X}");

  public static Step result(String formula, String why) {
    return Step.real("number", "Random number R", "\\rn{R}", formula, why);
  }

  @Override
  public void generate(Run run) {
    algorithm.generate(run);
  }

  @Override
  public Ruling ruling() {
    return Ruling.rows("\\(\\vx{X}\\)");
  }

  @Override
  public Law law() {
    return forwards.law();
  }

  @Override
  public boolean canGive(double r) {
    return r >= 0 && r <= 1;
  }

  @Override
  public List<Mistake> mistakes() {
    return wrongRules.apply(this);
  }

  @Override
  public Figure figure(Frame frame, OptionalDouble answer) {
    Pass pass = Trace.of(forwards, frame.pass().outputs().get(0).value()).passes().get(0);
    return forwards.figure(Frame.whole(frame.row(), pass, true), OptionalDouble.empty());
  }
}
