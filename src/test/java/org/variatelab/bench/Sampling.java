package org.variatelab.bench;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.SmallMeanPoissonSampler;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.variatelab.Problems;
import org.variatelab.engine.Model;
import org.variatelab.engine.Sampler;
import org.variatelab.engine.SeededStream;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.NormalBoxMullerGen;
import umontreal.ssj.randvar.TriangularGen;
import umontreal.ssj.randvar.WeibullGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.rng.RandomStreamBase;

/**
 * Our sampler beside the same algorithm in SSJ or Commons RNG. Each fills an array from one stream.
 */
@State(Scope.Thread)
public class Sampling {
  private static final int SIZE = 10_000;

  @Param({
    "exponential?rate=2",
    "weibull?scale=5&shape=3",
    "triangular?min=2&mode=5&max=10",
    "poisson?mean=4",
    "box-muller?mean=10&sd=2",
    "mrg32k3a?"
  })
  public String problem;

  private final SeededStream stream = new SeededStream(1);
  private Model model;
  private DoubleSupplier library;

  @Setup
  public void bind() {
    model = Problems.model(problem);
    RandomStream same = new Shared(stream);
    UniformRandomProvider provider =
        new UniformRandomProvider() {
          @Override
          public long nextLong() {
            throw new UnsupportedOperationException("The product method takes only doubles");
          }

          @Override
          public double nextDouble() {
            return stream.getAsDouble();
          }
        };
    library =
        switch (problem.split("\\?")[0]) {
          case "exponential" -> new ExponentialGen(same, 2)::nextDouble;
          case "weibull" -> new WeibullGen(same, 3, 0.2, 0)::nextDouble;
          case "triangular" -> new TriangularGen(same, 2, 10, 5)::nextDouble;
          case "poisson" -> SmallMeanPoissonSampler.of(provider, 4)::sample;
          case "box-muller" -> new NormalBoxMullerGen(same, 10, 2)::nextDouble;
          default -> new MRG32k3a()::nextDouble;
        };
  }

  @Benchmark
  public double[] ours() {
    return Sampler.from(model, stream, SIZE).values();
  }

  @Benchmark
  public double[] theirs() {
    double[] values = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      values[i] = library.getAsDouble();
    }
    return values;
  }

  static void report() throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(Sampling.class.getName())
                    .forks(2)
                    .jvmArgs("-Xmx256m")
                    .warmupIterations(3)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(3)
                    .measurementTime(TimeValue.seconds(1))
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run();
    Map<String, double[]> rates = new LinkedHashMap<>();
    for (RunResult result : results) {
      rates
              .computeIfAbsent(
                  result.getParams().getParam("problem").split("\\?")[0], name -> new double[2])[
              result.getParams().getBenchmark().endsWith("ours") ? 0 : 1] =
          result.getPrimaryResult().getScore() * SIZE / 1e6;
    }
    rates.forEach(
        (name, pair) ->
            System.out.printf(
                "%-12s ours %6.1f  library %6.1f million a second  %.2f%n",
                name, pair[0], pair[1], pair[0] / pair[1]));
  }

  /** Our stream, as SSJ wants one. */
  private static final class Shared extends RandomStreamBase {
    private static final long serialVersionUID = 1;
    private final transient SeededStream stream;

    Shared(SeededStream stream) {
      this.stream = stream;
    }

    @Override
    protected double nextValue() {
      return stream.getAsDouble();
    }

    @Override
    public void resetStartStream() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void resetStartSubstream() {
      throw new UnsupportedOperationException();
    }

    @Override
    public void resetNextSubstream() {
      throw new UnsupportedOperationException();
    }

    @Override
    public String toString() {
      return "SplitMix64";
    }
  }
}
