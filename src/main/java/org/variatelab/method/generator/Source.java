package org.variatelab.method.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.variatelab.engine.Generator;
import org.variatelab.engine.Method;
import org.variatelab.engine.MethodCall;
import org.variatelab.engine.Model;
import org.variatelab.engine.Sampler;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.Effort;
import org.variatelab.input.InputException;
import org.variatelab.input.Raw;
import org.variatelab.input.Words;

/** A generator that a user has chosen to feed another method, in place of the site's own. */
public record Source(String field, Generator generator) {
  public static final List<Method> GENERATORS =
      List.of(new Lcg(), new CombinedLcg(), new Mrg(), new Mrg32k3a());

  /** These generators work in integers of any size, which is slow. */
  private static final int MOST_NUMBERS = 10_000_000;

  private static final int QUICK_NUMBERS = 5_000;

  /** How many times its usual need a method may take before it is given up as stuck. */
  private static final int PATIENCE = 100;

  /** Reads a line such as "lcg a=17 c=43 m=100 seed=27", or the same as an object. */
  public static Source read(String field, Raw raw, DecimalMark mark) {
    return new Source(
        field, (Generator) MethodCall.read(field, "The generator", raw, GENERATORS, mark).model());
  }

  /** The line for a generator's parameters. How many numbers to trace is no part of it. */
  public static String spell(Method generator, Map<String, String> params) {
    Map<String, String> constants = new HashMap<>(params);
    constants.remove(Recurrence.COUNT.name());
    return MethodCall.spell(generator, constants);
  }

  /**
   * Draws variates from this generator's numbers.
   *
   * @throws InputException if they lead to no finite variate, or never finish one
   */
  public Sampler sample(Model model, int size) {
    double usual = size * model.numbersPerValue();
    double most = MOST_NUMBERS / Math.max(1, generator.costOfAValue() / 20);
    if (usual > most / 2) {
      throw new InputException(
          "n",
          "From this generator, ask for at most "
              + Words.count((long) (size * most / 2 / usual), "variate")
              + ".");
    }
    if (usual > QUICK_NUMBERS || model.endsByItself()) {
      Effort.willBeLong();
    }
    Rationed numbers =
        new Rationed(
            generator.stream(),
            model.endsByItself() ? most : Math.min(most, PATIENCE * (usual + PATIENCE)));
    try {
      return Sampler.from(model, numbers, size);
    } catch (InputException e) {
      if (numbers.latest == 0 && e.first().field().equals("params")) {
        throw new InputException(
            field,
            "This generator comes to R = 0, which gives an infinite result here. Choose one that"
                + " never does, or the other form of the formula.");
      }
      throw e;
    }
  }

  private final class Rationed implements DoubleSupplier {
    private final DoubleSupplier stream;
    private double left;
    private double latest = Double.NaN;

    Rationed(DoubleSupplier stream, double ration) {
      this.stream = stream;
      this.left = ration;
    }

    @Override
    public double getAsDouble() {
      if (left-- < 0) {
        throw new InputException(
            field,
            "With this generator the method never finishes: its numbers go round a cycle in which"
                + " nothing is accepted. Choose another.");
      }
      latest = stream.getAsDouble();
      return latest;
    }
  }
}
