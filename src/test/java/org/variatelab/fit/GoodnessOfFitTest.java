package org.variatelab.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.variatelab.Problems;
import org.variatelab.engine.Model;
import org.variatelab.engine.Sampler;
import org.variatelab.figure.Series;

class GoodnessOfFitTest {
  @Test
  void matchesACaseWorkedByHand() {
    // 60 and 40 against 50 and 50: 100/50 + 100/50 = 4, and P(|Z| > 2) = 0.0455.
    Sample sample = new Sample(IntStream.range(0, 100).mapToDouble(i -> i < 60 ? 0 : 1).toArray());
    GoodnessOfFit test =
        GoodnessOfFit.test(
                sample, Problems.model("discrete?values=0 1&probabilities=0.5 0.5").law())
            .orElseThrow();
    assertThat(test.statistic()).isCloseTo(4, within(1e-12));
    assertThat(test.probability()).isCloseTo(0.0455, within(1e-4));
    assertThat(test.rejected()).isTrue();
    assertThat(sample.mean()).isCloseTo(0.4, within(1e-12));
    assertThat(sample.variance()).isCloseTo(24 / 99.0, within(1e-12));
  }

  /** Of 1,000 seeds 50 should fail, with a standard deviation of 7. */
  @ParameterizedTest
  @ValueSource(strings = {"exponential?rate=2", "poisson?mean=3", "empirical?data=1 2 2 2 5 5 9"})
  void aRightGeneratorFailsOneTimeInTwenty(String problem) {
    Model model = Problems.model(problem);
    long failures =
        LongStream.range(0, 1000)
            .filter(
                seed ->
                    GoodnessOfFit.test(
                            new Sample(Sampler.seeded(model, seed, 200).values()), model.law())
                        .orElseThrow()
                        .rejected())
            .count();
    assertThat(failures).isBetween(25L, 75L);
  }

  @Test
  void thereIsNoTestOfOneValueOrOfTooFew() {
    assertThat(
            GoodnessOfFit.test(
                new Sample(new double[200]),
                Problems.model("discrete?values=0&probabilities=1").law()))
        .isEmpty();
    assertThat(
            GoodnessOfFit.test(
                new Sample(new double[] {0.1, 0.9}), Problems.model("uniform?a=0&b=1").law()))
        .isEmpty();
  }

  @Test
  void theHistogramHasUnitArea() {
    Model model = Problems.model("empirical?data=3 3 5 8 8&lower=min");
    Series bars =
        new FitFigures(new Sample(Sampler.seeded(model, 1, 400).values()), model.law())
            .histogram()
            .series()
            .get(0);
    double width = bars.points().get(1).x() - bars.points().get(0).x();
    assertThat(bars.points().stream().mapToDouble(bar -> bar.y() * width).sum())
        .isCloseTo(1, within(1e-9));
  }
}
