package org.variatelab.exercise;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** An exercise's named values: those under "given", then those under "params". */
record Values(Map<String, Range> ranges, Map<String, YamlNode> places) {
  static Values read(YamlNode root) {
    Values values = new Values(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (String section : List.of("given", "params")) {
      root.find(section).ifPresent(node -> node.entries().forEach(values::add));
    }
    return values;
  }

  private void add(String name, YamlNode node) {
    if (!name.matches("[A-Za-z][\\w-]*") || ranges.containsKey(name)) {
      throw node.fault(
          "A name is made of letters, digits and hyphens, and is used once in given and params.");
    }
    ranges.put(name, Range.read(node, ranges.keySet()));
    places.put(name, node);
  }

  Set<String> names() {
    return ranges.keySet();
  }

  Map<String, List<String>> draw(Random random) {
    Map<String, List<String>> drawn = new LinkedHashMap<>();
    ranges.forEach((name, range) -> drawn.put(name, range.draw(random, drawn)));
    return drawn;
  }

  /** Refuses a parameter that differs between students but cannot be told from the prompt. */
  void requireShown(Set<String> parameters, String prompt) {
    Set<String> shown = new HashSet<>(Placeholders.namesIn(prompt));
    ranges.forEach(
        (name, range) -> {
          if (!range.varies() && range.uses().allMatch(shown::contains)) {
            shown.add(name);
          }
        });
    places.forEach(
        (name, place) -> {
          if (parameters.contains(name) && !shown.contains(name)) {
            throw place.fault(
                "This differs between students, but the prompt does not show it. Put {{"
                    + name
                    + "}} there.");
          }
        });
  }
}
