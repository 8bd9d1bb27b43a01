package org.variatelab.engine;

import java.util.ArrayList;
import java.util.List;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.Words;

/** An algorithm run exactly on a list of random numbers until they are used up. */
public final class Trace {
  private final Model model;
  private final double[] numbers;
  private final List<Pass> passes = new ArrayList<>();

  private Trace(Model model, double[] numbers) {
    this.model = model;
    this.numbers = numbers.clone();
  }

  /**
   * Traces the model.
   *
   * @throws InputException if a number leads to no finite result
   */
  public static Trace of(Model model, double... numbers) {
    Trace trace = new Trace(model, numbers);
    long recorded = 0;
    for (int next = 0; next < numbers.length; ) {
      Pass pass = trace.replay(model, next, Hand.EXACT);
      if (pass.ending() == Pass.Ending.UNDEFINED) {
        throw notFinite(model, pass.end(), numbers[pass.end() - 1]);
      }
      recorded += pass.entries().size();
      if (recorded > Limits.TRACE_VALUES) {
        throw new InputException(
            RandomNumbers.FIELD,
            "The working for these numbers is too long to trace. With these parameters, give at"
                + " most "
                + Words.count(next, "random number")
                + " at a time.");
      }
      trace.passes.add(pass);
      next = pass.end();
    }
    return trace;
  }

  private static InputException notFinite(Model model, int position, double number) {
    String cause =
        number == 0 || number == 1
            ? "gives an infinite result, because "
                + model.whyInfinite()
                + ". Use a number "
                + (number == 0 ? "above 0." : "below 1.")
            : "gives a result too large to compute with these parameters. Check them.";
    return new InputException(
        RandomNumbers.FIELD,
        "R" + Digits.subscript(position) + " = " + Digits.full(number) + " " + cause);
  }

  /** Runs any algorithm by any hand on this trace's numbers. */
  public Pass replay(Algorithm algorithm, int start, Hand hand) {
    return Pass.of(algorithm, numbers, start, hand);
  }

  public Model model() {
    return model;
  }

  /** One pass a row. The last may be unfinished. */
  public List<Pass> passes() {
    return passes;
  }

  public double[] values() {
    return passes.stream()
        .flatMap(pass -> pass.outputs().stream())
        .mapToDouble(Entry::value)
        .toArray();
  }

  /** Where each finished value stands in the working. */
  public List<StepKey> outputKeys() {
    List<StepKey> keys = new ArrayList<>();
    for (int row = 1; row <= passes.size(); row++) {
      for (Entry output : passes.get(row - 1).outputs()) {
        keys.add(new StepKey(row, output.slot()));
      }
    }
    return keys;
  }

  /** How many numbers were drawn, those of an unfinished value included. */
  public int used() {
    return passes.isEmpty() ? 0 : passes.get(passes.size() - 1).end();
  }

  public boolean needsMore() {
    return !passes.isEmpty() && !passes.get(passes.size() - 1).finished();
  }
}
