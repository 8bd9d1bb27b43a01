package org.variatelab.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lays out the boxes for a row's working. Their number must not give a count away. */
public final class WorkingPlan {
  private static final int MOST_ROUNDS_AT_FIRST = 12;
  private static final int MOST_ROUNDS = 100;

  private WorkingPlan() {}

  /** The steps before the final answer, with a loop's rounds running one past those filled in. */
  public static List<Entry> of(Model model, Pass pass, Set<Slot> filled) {
    int reached = filled.stream().mapToInt(Slot::occurrence).max().orElse(0);
    if (model.hasFixedRounds()) {
      return of(model, pass, Math.min(MOST_ROUNDS, Math.max(MOST_ROUNDS_AT_FIRST, reached + 1)));
    }
    double mean = model.roundsPerValue();
    int usual = (int) Math.min(MOST_ROUNDS_AT_FIRST, Math.ceil(mean + 1.3 * Math.sqrt(mean)));
    return of(model, pass, Math.min(MOST_ROUNDS, Math.max(usual, reached + 1)));
  }

  /** The steps before the final answer, with that many rounds of any loop. */
  public static List<Entry> of(Model model, Pass pass, int rounds) {
    List<Entry> worked = pass.worked();
    if (model.hasFixedRounds()) {
      return worked.stream()
          .filter(entry -> !model.isAnswer(entry) && entry.occurrence() <= rounds)
          .toList();
    }
    List<Entry> plan =
        new ArrayList<>(
            worked.stream()
                .filter(entry -> entry.occurrence() == 0 && !model.isAnswer(entry))
                .toList());
    List<Entry> loop = worked.stream().filter(entry -> entry.occurrence() == 1).toList();
    for (int round = 1; round <= rounds; round++) {
      for (Entry entry : loop) {
        plan.add(new Entry(entry.step(), round, 0, false));
      }
    }
    return plan;
  }
}
