package org.variatelab.engine;

import java.util.ArrayList;
import java.util.List;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.Effort;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.Raw;
import org.variatelab.input.Words;

/** An algorithm run exactly on a list of random numbers until they are used up, or it stops. */
public final class Trace {
  private static final int QUICK_STEPS = 50_000;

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
    Past past = Past.NONE;
    for (int next = 0;
        next < numbers.length
            || trace.passes.size() < model.rowsWithoutNumbers()
            || model.endsByItself(); ) {
      Pass pass = trace.replay(model, next, past, Hand.EXACT);
      if (pass.ending() == Pass.Ending.UNDEFINED) {
        throw notFinite(model, pass.end(), numbers[pass.end() - 1]);
      }
      recorded += pass.entries().size();
      if (recorded * model.costOfAStep() > QUICK_STEPS) {
        Effort.willBeLong();
      }
      if (recorded > Limits.TRACE_VALUES) {
        throw tooLong(next, trace.passes.size());
      }
      trace.passes.add(pass);
      if (!pass.finished()) {
        break;
      }
      next = pass.end();
      past = Past.after(pass);
    }
    return trace;
  }

  /**
   * Traces the numbers as they were typed. A method that takes none must be given none.
   *
   * @throws InputException if they cannot be read or used
   */
  public static Trace of(Model model, Raw typed, DecimalMark mark) {
    if (model.rowsWithoutNumbers() == 0) {
      return of(model, RandomNumbers.forModel(model, RandomNumbers.read(typed, mark)));
    }
    if (!typed.lines().isEmpty()) {
      throw new InputException(
          RandomNumbers.FIELD, "This method takes no random numbers. Leave “r” out.");
    }
    return of(model);
  }

  private static InputException tooLong(int numbers, int rows) {
    return new InputException(
        numbers == 0 ? "count" : RandomNumbers.FIELD,
        "The working for these numbers is too long to trace. With these parameters, take at most "
            + Words.count(numbers == 0 ? rows : numbers, "random number")
            + " at a time.");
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
  public Pass replay(Algorithm algorithm, int start, Past past, Hand hand) {
    return Pass.of(algorithm, numbers, start, past, hand);
  }

  /** The same, from where one of its own rows starts. */
  public Pass replay(Algorithm algorithm, Pass row, Hand hand) {
    return replay(algorithm, row.start(), row.past(), hand);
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
    return !passes.isEmpty() && passes.get(passes.size() - 1).ending() == Pass.Ending.UNFINISHED;
  }
}
