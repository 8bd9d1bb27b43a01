package org.variatelab.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.variatelab.Problems;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Law;
import org.variatelab.engine.Line;
import org.variatelab.engine.Method;
import org.variatelab.engine.Model;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Sampler;
import org.variatelab.engine.SeededStream;
import org.variatelab.engine.Step;
import org.variatelab.engine.StepKey;
import org.variatelab.engine.Trace;
import org.variatelab.fit.GoodnessOfFit;
import org.variatelab.fit.Sample;
import org.variatelab.input.DecimalMark;
import org.variatelab.marking.MarkedRow;
import org.variatelab.marking.Marker;
import org.variatelab.marking.Verdict;

/** What must hold for every method. */
class CatalogueTest {
  private static final int SAMPLE = 20_000;

  static List<ReferenceCase> cases() {
    return ReferenceCase.all();
  }

  private static double[] numbers(int count) {
    return new SplittableRandom(7).doubles(count, 0.001, 0.999).toArray();
  }

  private static Trace rows(Model model, int about) {
    return Trace.of(model, numbers((int) (about * model.numbersPerRow())));
  }

  @Test
  void everyMethodHasAReferenceCase() {
    assertThat(
            cases().stream().map(reference -> Problems.method(reference.problem()).id()).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Methods.catalogue().methods().stream().map(Method::id).toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void valuesAgreeWithCommonsStatistics(ReferenceCase reference) {
    double[] numbers = numbers(10_000);
    double[] expected = reference.values().apply(numbers);
    double[] actual = Trace.of(Problems.model(reference.problem()), numbers).values();
    assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
    for (int i = 0; i < actual.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], within(1e-13 + 1e-11 * Math.abs(expected[i])));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theLawAgreesWithCommonsStatistics(ReferenceCase reference) {
    Law law = Problems.model(reference.problem()).law();
    assertThat(law.mean()).isCloseTo(reference.mean(), within(1e-9));
    assertThat(law.variance()).isCloseTo(reference.variance(), within(1e-7));
    for (double p = 0.03; p < 1; p += 0.07) {
      double x = reference.quantile().applyAsDouble(p);
      assertThat(law.quantile(p)).isCloseTo(x, within(1e-9));
      assertThat(law.cdf(x)).isCloseTo(reference.cdf().applyAsDouble(x), within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void samplesFitAndThoseOfAWrongSamplerDoNot(ReferenceCase reference) {
    Model model = Problems.model(reference.problem());
    double[] right = Sampler.seeded(model, 2024, SAMPLE).values();
    SeededStream stream = new SeededStream(2024);
    // Rejection and a random angle each hide part of a bend, so they get a stronger one.
    double bend =
        reference.problem().matches(".*(-rejection|-cauchy|box-muller|lognormal)\\?.*") ? 1.4 : 1.1;
    double[] wrong =
        Sampler.draw(model, () -> Math.pow(stream.getAsDouble(), bend), SAMPLE).values();

    assertThat(fitByLibrary(right, reference)).isGreaterThan(0.01);
    assertThat(fitByLibrary(wrong, reference)).isLessThan(1e-6);
    assertThat(GoodnessOfFit.test(new Sample(right), model.law()).orElseThrow().probability())
        .isGreaterThan(0.01);
    assertThat(GoodnessOfFit.test(new Sample(wrong), model.law()).orElseThrow().probability())
        .isLessThan(1e-6);
  }

  private static double fitByLibrary(double[] sample, ReferenceCase reference) {
    double[] edges =
        IntStream.range(1, 10)
            .mapToDouble(i -> reference.quantile().applyAsDouble(i / 10.0))
            .distinct()
            .toArray();
    double[] expected = new double[edges.length + 1];
    long[] observed = new long[edges.length + 1];
    for (int i = 0; i <= edges.length; i++) {
      expected[i] =
          (i == edges.length ? 1 : reference.cdf().applyAsDouble(edges[i]))
              - (i == 0 ? 0 : reference.cdf().applyAsDouble(edges[i - 1]));
    }
    for (double x : sample) {
      observed[(int) DoubleStream.of(edges).filter(edge -> edge < x).count()]++;
    }
    return ChiSquareTest.withDefaults().test(expected, observed).getPValue();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void fastAndTracedRunsAreEqual(ReferenceCase reference) {
    Model model = Problems.model(reference.problem());
    Sampler fast = Sampler.seeded(model, 11, 50);
    Trace traced =
        Trace.of(
            model, DoubleStream.generate(new SeededStream(11)).limit(fast.numbersUsed()).toArray());
    assertThat(traced.values()).containsExactly(fast.values());
    assertThat(traced.needsMore()).isFalse();
  }

  /** A value that bypassed the run would leave the answer unmoved in every row. */
  @ParameterizedTest
  @MethodSource("cases")
  void everyStepCarriesAnErrorForward(ReferenceCase reference) {
    Method method = Problems.method(reference.problem());
    Trace trace = rows(Problems.model(reference.problem()), 32);
    Set<String> met = new HashSet<>();
    Set<String> carried = new HashSet<>();
    for (int row = 1; row < trace.passes().size(); row++) {
      Pass truth = trace.passes().get(row - 1);
      for (Entry step :
          truth.worked().stream()
              .filter(entry -> !entry.output() && entry.occurrence() <= 2)
              .toList()) {
        met.add(step.step().id());
        double slip = slipped(step, row % 2 == 0 ? 0.4321 : 1.789);
        Pass followed =
            trace.replay(trace.model(), truth.start(), Hand.following(Map.of(step.slot(), slip)));
        Entry answer =
            !followed.finished()
                ? null
                : followed.outputs().stream()
                    .filter(
                        output -> Math.abs(output.value() - truth.at(output.slot()).value()) > 1e-9)
                    .findFirst()
                    .orElse(null);
        if (answer == null) {
          continue;
        }
        Map<StepKey, String> typed =
            Map.of(
                new StepKey(row, step.slot()),
                "" + slip,
                new StepKey(row, answer.slot()),
                "" + answer.value());
        MarkedRow marked = Marker.mark(method, trace, typed, DecimalMark.UNKNOWN).get(row - 1);
        // A neighbouring count or the other decision may be what rounding or a convention gives.
        if (step.step().kind() != Step.Kind.REAL
            && Set.of(Verdict.ROUNDED, Verdict.CONVENTION)
                .contains(marked.marks().get(step.slot()).verdict())) {
          continue;
        }
        assertThat(marked.firstFault()).as("%s", marked.marks()).contains(step.slot());
        assertThat(marked.marks().get(answer.slot()).verdict().credit()).isEqualTo(1);
        if (marked.marks().get(answer.slot()).verdict() == Verdict.CARRIED) {
          carried.add(step.step().id());
        }
      }
    }
    assertThat(met.isEmpty()).isEqualTo(method.steps().size() == 1);
    assertThat(carried).containsExactlyInAnyOrderElementsOf(met);
  }

  private static double slipped(Entry step, double factor) {
    return switch (step.step().kind()) {
      case DECISION -> 1 - step.value();
      case EXACT -> step.value() == 1 ? 2 : Math.floor(0.9 * step.value());
      default ->
          step.value() == 0
              ? 0.6
              : step.step().id().equals("sum") && step.value() < 0
                  ? step.value() - 7.77
                  : step.value() * factor;
    };
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyStepIsListedAndCanBeShown(ReferenceCase reference) {
    Trace trace = rows(Problems.model(reference.problem()), 4);
    List<String> listed =
        Problems.method(reference.problem()).steps().stream().map(Step::id).toList();
    for (Pass pass : trace.passes()) {
      int lines = pass.worked().size();
      assertThat(Line.of(pass, 0, lines))
          .hasSize(lines)
          .allSatisfy(
              line -> {
                assertThat(listed).contains(line.entry().step().id());
                assertThat(line.formula() + line.worked()).doesNotContain("<", "*");
                assertThat(line.entry().step().why()).endsWith(".");
              });
      assertThat(
              trace
                  .model()
                  .figure(new Frame(1, pass, lines, true), OptionalDouble.empty())
                  .series())
          .isNotEqualTo(
              trace.model().figure(new Frame(1, pass, 0, true), OptionalDouble.empty()).series());
    }
  }
}
