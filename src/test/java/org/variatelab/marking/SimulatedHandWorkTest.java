package org.variatelab.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.variatelab.Problems;
import org.variatelab.marking.simulated.Homework;
import org.variatelab.marking.simulated.Paper;

/** Measures the marker on simulated students, and prints the figures that docs/marking.md gives. */
class SimulatedHandWorkTest {
  private static final int TRIALS = 5_000;
  private static final List<String> MEASURED =
      List.of("uniform", "exponential", "weibull", "triangular", "empirical", "empirical-grouped");
  private static final List<String> ALL =
      List.of(
          "uniform",
          "exponential",
          "weibull",
          "triangular",
          "empirical",
          "empirical-grouped",
          "discrete",
          "poisson");

  @Test
  void honestRoundingPasses() {
    assertThat(percent("honest answers refused", ALL, honest(Paper::steady)))
        .isLessThanOrEqualTo(0.5);
  }

  @Test
  void aChangeOfHabitAtEveryStepMostlyPasses() {
    assertThat(percent("refused, new habit at each step", MEASURED, honest(Paper::fickle)))
        .isLessThanOrEqualTo(5);
  }

  @Test
  void slipsAreCaught() {
    assertThat(percent("slips accepted, even in size", MEASURED, slip(u -> 0.002 + 0.098 * u)))
        .isLessThanOrEqualTo(2);
    assertThat(
            percent(
                "slips accepted, even in log size", MEASURED, slip(u -> 0.002 * Math.pow(50, u))))
        .isLessThanOrEqualTo(2);
  }

  @Test
  void knownMistakesAreNamed() {
    assertThat(
            percent("mistakes named", ALL, (homework, random) -> mistake(homework, random, true)))
        .isGreaterThanOrEqualTo(98);
    assertThat(
            percent(
                "mistakes named, twins counted as missed",
                ALL,
                (homework, random) -> mistake(homework, random, false)))
        .isGreaterThanOrEqualTo(95);
  }

  private static BiFunction<Homework, Random, Optional<Boolean>> honest(
      Function<Random, Paper> student) {
    return (homework, random) -> {
      Paper paper = student.apply(random);
      double value = homework.work().applyAsDouble(paper, "");
      if (Double.isNaN(value)) {
        return Optional.empty();
      }
      return Optional.of(
          !List.of("correct", "rounded")
              .contains(verdict(homework, written(homework, paper, value))));
    };
  }

  private static BiFunction<Homework, Random, Optional<Boolean>> slip(DoubleUnaryOperator size) {
    return (homework, random) -> {
      double truth = homework.work().applyAsDouble(Paper.exact(random), "");
      double factor = 1 + size.applyAsDouble(random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
      BigDecimal typed = BigDecimal.valueOf(truth * factor).setScale(4, RoundingMode.HALF_UP);
      // A slip that four decimals cannot show leaves the right answer on the page.
      if (Math.abs(typed.doubleValue() - truth) < 1e-4) {
        return Optional.empty();
      }
      return Optional.of(
          verdict(homework, typed.toPlainString()).matches("correct|rounded|convention.*"));
    };
  }

  /** Twins are two mistakes that leave the same digits, of which the marker must name neither. */
  private static Optional<Boolean> mistake(
      Homework homework, Random random, boolean setTwinsAside) {
    String mistake = homework.mistakes().get(random.nextInt(homework.mistakes().size()));
    Paper paper = random.nextBoolean() ? Paper.exact(random) : Paper.steady(random);
    Paper exact = Paper.exact(random);
    double value = homework.work().applyAsDouble(paper, mistake);
    double truth = homework.work().applyAsDouble(exact, "");
    if (Double.isNaN(value) || homework.work().applyAsDouble(exact, mistake) == truth) {
      return Optional.empty();
    }
    String typed = written(homework, paper, value);
    boolean twin =
        homework.mistakes().stream()
                .filter(other -> !other.equals(mistake))
                .anyMatch(
                    other -> shows(homework, typed, homework.work().applyAsDouble(exact, other)))
            || (mistake.equals("not-cumulative")
                && homework.counts()
                && Math.abs(value - truth) == 1);
    if (shows(homework, typed, truth) || (twin && setTwinsAside)) {
      return Optional.empty();
    }
    return Optional.of(verdict(homework, typed).equals("mistake:" + mistake));
  }

  private static boolean shows(Homework homework, String typed, double value) {
    BigDecimal digits = new BigDecimal(typed);
    if (homework.counts() || Double.isNaN(value)) {
      return digits.doubleValue() == value;
    }
    return List.of(RoundingMode.HALF_UP, RoundingMode.DOWN).stream()
        .anyMatch(mode -> BigDecimal.valueOf(value).setScale(digits.scale(), mode).equals(digits));
  }

  private static String written(Homework homework, Paper paper, double value) {
    return homework.counts() ? Long.toString(Math.round(value)) : paper.answer(value);
  }

  private static String verdict(Homework homework, String typed) {
    return Problems.verdicts(homework.problem(), "1.x=" + typed);
  }

  private static double percent(
      String name, List<String> methods, BiFunction<Homework, Random, Optional<Boolean>> trial) {
    StringBuilder line = new StringBuilder();
    int allHits = 0;
    for (String method : methods) {
      Random random = new Random(method.hashCode());
      int hits = 0;
      for (int done = 0; done < TRIALS; ) {
        Optional<Boolean> hit = trial.apply(Homework.draw(method, random), random);
        done += hit.isPresent() ? 1 : 0;
        hits += hit.orElse(false) ? 1 : 0;
      }
      line.append(String.format(Locale.ROOT, " %s %.2f", method, 100.0 * hits / TRIALS));
      allHits += hits;
    }
    double percent = 100.0 * allHits / (TRIALS * methods.size());
    System.out.printf(Locale.ROOT, "%s: %.2f%% (%s )%n", name, percent, line);
    return percent;
  }
}
