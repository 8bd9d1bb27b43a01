package org.variatelab.marking;

import java.util.ArrayList;
import java.util.List;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Law;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Model;
import org.variatelab.engine.Step;

/** The wrong rules that any method of making variates allows, because they skip the method. */
public final class Shortcuts {
  static final Cause R_ITSELF = new Cause("r-as-variate", "R given as the variate");
  static final Cause FORWARDS = new Cause("cdf-at-r", "F in place of its inverse");
  static final Cause MEAN = new Cause("mean-as-variate", "The mean given as the variate");

  static final String WHY_R_ITSELF =
      "This is the random number itself. The method must still turn it into a variate.";
  static final String WHY_FORWARDS =
      "This is what putting R into F gives. Set F(X) = R, and solve for X.";
  static final String WHY_MEAN = "This is the distribution’s mean. A variate depends on its own R.";

  private static final Step X = Step.variate("", "");

  private Shortcuts() {}

  /** Each as an algorithm that can be sampled. */
  public static List<Mistake> of(Model model) {
    Law law = model.law();
    List<Mistake> rules = new ArrayList<>();
    if (model.isSequence()) {
      return rules;
    }
    rules.add(Mistake.following(run -> run.output(X, run.draw()), R_ITSELF, WHY_R_ITSELF));
    if (law instanceof Law.Continuous) {
      rules.add(
          Mistake.following(run -> run.output(X, law.cdf(run.draw())), FORWARDS, WHY_FORWARDS));
    }
    double mean = law.mean();
    if (Double.isFinite(mean)) {
      rules.add(Mistake.following(run -> run.output(X, mean), MEAN, WHY_MEAN));
    }
    return rules;
  }
}
