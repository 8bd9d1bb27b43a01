package org.variatelab.demo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.variatelab.engine.Cause;
import org.variatelab.exercise.Exercise;
import org.variatelab.exercise.Question;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.NumberReader;
import org.variatelab.input.TypedNumber;

/** Makes up answers: some misconceptions that feedback slowly cures, and the odd slip. */
final class SimulatedStudent {
  /** The share of students who start with each misconception. These are invented, not measured. */
  private static final List<Map.Entry<String, Double>> MISCONCEPTIONS =
      List.of(
          Map.entry("rate-mean", 0.42),
          Map.entry("log10", 0.25),
          Map.entry("wrong-branch", 0.22),
          Map.entry("unsorted", 0.25),
          Map.entry("power-not-root", 0.15),
          Map.entry("no-offset", 0.1),
          Map.entry("not-cumulative", 0.12),
          Map.entry("off-by-one", 0.3));

  private final Random random;
  private final double skill;
  private final Set<String> misconceptions = new HashSet<>();

  SimulatedStudent(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    skill = 0.35 + 0.63 * Math.sqrt(random.nextDouble());
    MISCONCEPTIONS.stream()
        .filter(each -> random.nextDouble() < each.getValue() * (1.8 - skill))
        .forEach(each -> misconceptions.add(each.getKey()));
  }

  boolean bothers(double chance) {
    return random.nextDouble() < chance * (0.55 + skill / 2);
  }

  /** A moment in an assignment's window, from 0 to 1. More work comes late in it. */
  double startingPoint() {
    return 0.85 * Math.pow(random.nextDouble(), 0.7);
  }

  Map<String, String> answer(Exercise exercise, Question question) {
    List<Map<String, String>> wrong = question.wrongAnswers();
    for (Map<String, String> sheet : wrong) {
      List<Cause> causes = question.mark(sheet, DecimalMark.UNKNOWN, exercise.standard()).causes();
      if (!causes.isEmpty() && misconceptions.contains(causes.get(0).id())) {
        if (random.nextDouble() < 0.55 * skill) {
          misconceptions.remove(causes.get(0).id());
        }
        return written(sheet, "");
      }
    }
    Map<String, String> right = question.rightAnswers();
    if (random.nextDouble() < skill) {
      return written(right, "");
    }
    List<String> keys = question.paper().expectedKeys();
    return right.containsKey(Question.CHOICE)
        ? written(wrong.get(random.nextInt(wrong.size())), "")
        : written(right, keys.get(random.nextInt(keys.size())));
  }

  /** To four digits, with a slip in one box if its key is given. */
  private Map<String, String> written(Map<String, String> exact, String slipped) {
    Map<String, String> sheet = new LinkedHashMap<>();
    exact.forEach(
        (key, text) -> {
          boolean decimal = text.contains(".");
          if (NumberReader.read(text, DecimalMark.UNKNOWN) instanceof TypedNumber number
              && (decimal || key.equals(slipped))) {
            BigDecimal slip =
                decimal
                    ? number.value().multiply(BigDecimal.valueOf(0.03 + 0.1 * random.nextDouble()))
                    : BigDecimal.valueOf(2);
            sheet.put(
                key,
                (key.equals(slipped) ? number.value().add(slip) : number.value())
                    .round(new MathContext(4))
                    .toPlainString());
          } else {
            sheet.put(key, text);
          }
        });
    return sheet;
  }
}
