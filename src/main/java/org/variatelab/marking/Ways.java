package org.variatelab.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.variatelab.engine.Hand;
import org.variatelab.engine.Known;
import org.variatelab.engine.Step;

/** A hand that takes a chosen way at each fork, by the fork's id, and changes nothing else. */
record Ways(Map<String, Integer> chosen) implements Hand {

  /** Every choice of ways at these forks, but the one that the trace takes. */
  static List<Ways> allOthers(Map<String, Integer> forks) {
    List<Ways> all = new ArrayList<>(List.of(new Ways(Map.of())));
    forks.forEach(
        (fork, ways) -> {
          List<Ways> before = List.copyOf(all);
          for (int way = 1; way < ways; way++) {
            for (Ways each : before) {
              Map<String, Integer> chosen = new HashMap<>(each.chosen());
              chosen.put(fork, way);
              all.add(new Ways(chosen));
            }
          }
        });
    return all.subList(1, all.size());
  }

  @Override
  public double write(Step step, int occurrence, double value, Known known) {
    return value;
  }

  @Override
  public int way(Step fork, int ways) {
    return chosen.getOrDefault(fork.id(), 0);
  }
}
