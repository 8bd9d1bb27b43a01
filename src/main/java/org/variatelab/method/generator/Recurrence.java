package org.variatelab.method.generator;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Generator;
import org.variatelab.engine.Law;
import org.variatelab.engine.Parameter;
import org.variatelab.engine.Past;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Run;
import org.variatelab.engine.Sampler;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Portrait;
import org.variatelab.figure.Table;
import org.variatelab.input.Limits;
import org.variatelab.method.common.Laws;

/** A generator whose next integers follow from its last few. */
interface Recurrence extends Generator {
  Parameter.Real COUNT = Parameter.real("count", "Numbers to check", "").orElse("10");
  Step MODULUS = Step.given("m", "m");
  BigInteger LARGEST_MODULUS = BigInteger.ONE.shiftLeft(64);
  int PAIRS_DRAWN = 1_000;

  /** The step that holds one component's newest integer, and its seeds, oldest first. */
  record Register(Slot slot, List<BigInteger> seeds) {}

  List<Register> registers();

  /** Goes on from these integers, one number a call, and reports the working to the run. */
  DoubleSupplier walk(Run run, BigInteger[][] states);

  /** What is known of its period. */
  Table period();

  static Step number(String formula, String why) {
    return Step.real("x", "Random number R", "\\rn{R}", formula, why);
  }

  static int count(Arguments arguments) {
    return arguments.whole(COUNT, 1, Limits.RANDOM_NUMBERS);
  }

  @Override
  @SuppressWarnings("ReturnValueIgnored") // The run has been given the number.
  default void generate(Run run) {
    walk(run, states(run.past())).getAsDouble();
  }

  @Override
  default DoubleSupplier stream() {
    return walk(Sampler.unrecorded(), states(Past.NONE));
  }

  default BigInteger[][] states(Past past) {
    return registers().stream()
        .map(
            register -> past.integers(register.slot(), register.seeds()).toArray(BigInteger[]::new))
        .toArray(BigInteger[][]::new);
  }

  @Override
  default boolean isAnswer(Entry entry) {
    return entry.output()
        || registers().stream().anyMatch(register -> entry.fills(register.slot()));
  }

  @Override
  default int costOfAStep() {
    return 10;
  }

  @Override
  default Ruling ruling() {
    return Ruling.across();
  }

  @Override
  default Law law() {
    return Laws.of(UniformContinuousDistribution.of(0, 1), 0.0, 1.0);
  }

  @Override
  default Figure figure(Frame frame, OptionalDouble answer) {
    return PairCharts.soFar(frame);
  }

  @Override
  default Portrait portrait() {
    return new Portrait(List.of(PairCharts.of(stream(), PAIRS_DRAWN)), List.of(period()));
  }
}
