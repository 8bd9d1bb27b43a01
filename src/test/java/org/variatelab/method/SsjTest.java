package org.variatelab.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.variatelab.Problems;
import org.variatelab.engine.Generator;
import org.variatelab.engine.HypothesisTest;
import org.variatelab.engine.Sampler;
import org.variatelab.engine.Trace;
import umontreal.ssj.probdist.KolmogorovSmirnovDist;
import umontreal.ssj.randvar.BetaGen;
import umontreal.ssj.randvar.BinomialGen;
import umontreal.ssj.randvar.CauchyGen;
import umontreal.ssj.randvar.ErlangConvolutionGen;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.GammaGen;
import umontreal.ssj.randvar.GeometricGen;
import umontreal.ssj.randvar.NormalBoxMullerGen;
import umontreal.ssj.randvar.NormalGen;
import umontreal.ssj.randvar.ParetoGen;
import umontreal.ssj.randvar.PoissonGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.randvar.TriangularGen;
import umontreal.ssj.randvar.UniformGen;
import umontreal.ssj.randvar.UniformIntGen;
import umontreal.ssj.randvar.WeibullGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;

/** The same generator feeds ours and SSJ's, and the variates must be the same. */
class SsjTest {
  private static final int COUNT = 2_000;

  private record Twin(String problem, Function<RandomStream, RandomVariateGen> theirs) {
    @Override
    public String toString() {
      return problem;
    }
  }

  static List<Twin> twins() {
    return List.of(
        new Twin("uniform?a=-3&b=8", stream -> new UniformGen(stream, -3, 8)),
        new Twin("exponential?rate=0.7", stream -> new ExponentialGen(stream, 0.7)),
        new Twin("weibull?scale=5&shape=3&location=2", stream -> new WeibullGen(stream, 3, 0.2, 2)),
        new Twin("triangular?min=2&mode=5&max=10", stream -> new TriangularGen(stream, 2, 10, 5)),
        new Twin("cauchy?location=4&scale=2", stream -> new CauchyGen(stream, 4, 2)),
        new Twin("pareto?scale=4&shape=2.5", stream -> new ParetoGen(stream, 2.5, 4)),
        new Twin("discrete-uniform?low=-3&high=21", stream -> new UniformIntGen(stream, -3, 21)),
        new Twin("geometric?p=0.2", stream -> new GeometricGen(stream, 0.2)),
        new Twin("poisson-inverse?mean=3.5", stream -> new PoissonGen(stream, 3.5)),
        new Twin("binomial-inverse?n=12&p=0.3", stream -> new BinomialGen(stream, 12, 0.3)),
        new Twin("normal-inverse?mean=10&sd=2", stream -> new NormalGen(stream, 10, 2)),
        new Twin("gamma-inverse?shape=2.5&scale=4", stream -> new GammaGen(stream, 2.5, 0.25)),
        new Twin("beta-inverse?alpha=2&beta=5", stream -> new BetaGen(stream, 2, 5)),
        new Twin("erlang?k=3&rate=2&form=1-r", stream -> new ErlangConvolutionGen(stream, 3, 2)),
        new Twin("box-muller?mean=10&sd=2", stream -> new NormalBoxMullerGen(stream, 10, 2)));
  }

  private static RandomStream stream() {
    MRG32k3a stream = new MRG32k3a();
    stream.setSeed(new long[] {12345, 12345, 12345, 12345, 12345, 12345});
    return stream;
  }

  @ParameterizedTest
  @MethodSource("twins")
  void variatesAreThoseOfSsj(Twin twin) {
    double[] theirs =
        DoubleStream.generate(twin.theirs().apply(stream())::nextDouble).limit(COUNT).toArray();
    double[] ours =
        Sampler.draw(
                Problems.model(twin.problem()),
                ((Generator) Problems.model("mrg32k3a?")).stream(),
                COUNT)
            .values();
    for (int i = 0; i < COUNT; i++) {
      assertThat(ours[i]).isCloseTo(theirs[i], within(1e-9 * (1 + Math.abs(theirs[i]))));
    }
  }

  @Test
  void mrg32k3aIsThatOfSsjToTheLastBit() {
    assertThat(Sampler.seeded(Problems.model("mrg32k3a?"), 0, 100_000).values())
        .containsExactly(DoubleStream.generate(stream()::nextDouble).limit(100_000).toArray());
  }

  @ParameterizedTest
  @CsvSource({"1, 0.05", "5, 0.05", "5, 0.01", "30, 0.1", "120, 0.05", "400, 0.001"})
  void theCriticalValueOfKsLeavesAlphaAboveIt(int n, double alpha) {
    Trace trace =
        Trace.of(
            Problems.model("ks-test?alpha=" + alpha), new SplittableRandom(n).doubles(n).toArray());
    HypothesisTest.Conclusion end =
        ((HypothesisTest) trace.model()).conclusion(trace.passes().get(0));
    assertThat(KolmogorovSmirnovDist.barF(n, end.critical()))
        .isCloseTo(alpha, withinPercentage(0.01));
    assertThat(end.probability())
        .isCloseTo(KolmogorovSmirnovDist.barF(n, trace.values()[2]), within(1e-5));
  }
}
