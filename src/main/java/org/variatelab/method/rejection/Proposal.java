package org.variatelab.method.rejection;

import org.variatelab.engine.Law;
import org.variatelab.engine.MethodCall;
import org.variatelab.engine.Model;
import org.variatelab.engine.Run;
import org.variatelab.engine.Step;
import org.variatelab.input.InputException;

/** The distribution that candidates are drawn from, and the method that draws them. */
record Proposal(Model model, Law.Continuous law) {

  static Proposal of(MethodCall call, String field) {
    if (call.model().takesOneNumber()
        && call.model().law() instanceof Law.Continuous law
        && law.hasDrawableDensity()) {
      return new Proposal(call.model(), law);
    }
    throw new InputException(
        field,
        "A proposal needs a density, and must make each candidate from one random number. "
            + call.method().about().title()
            + " does not. Try exponential, cauchy or triangular.");
  }

  /** The method's own working is left out, and its result may be infinite. */
  double candidate(double r) {
    double[] result = {Double.NaN};
    model.generate(
        new Run() {
          @Override
          public double draw() {
            return r;
          }

          @Override
          public double value(Step step, double value) {
            return value;
          }

          @Override
          public boolean decide(Step step, boolean outcome) {
            return outcome;
          }

          @Override
          public double output(Step step, double value) {
            result[0] = value;
            return value;
          }
        });
    return result[0];
  }
}
