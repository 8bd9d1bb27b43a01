package org.variatelab.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Every term, with how much it says about each target that has it. */
final class Vocabulary {
  /** So many neighbouring words may be written as one, as in “chisquaretest”. */
  static final int MOST_JOINED = 3;

  private static final double TITLE = 10;
  private static final double NAME = 9;
  private static final double TOPIC = 6;
  private static final double ABOUT = 4;
  private static final double TEXT = 1;
  private static final double BEGUN = 0.8;
  private static final double MISSPELT = 0.7;
  private static final List<String> ENDINGS = List.of("s", "es", "d", "ed", "ing");

  private final NavigableMap<String, Map<Integer, Double>> weights = new TreeMap<>();
  private final Set<String> ofNames = new TreeSet<>();
  private final int size;

  Vocabulary(List<Target> targets) {
    size = targets.size();
    for (int i = 0; i < size; i++) {
      Target target = targets.get(i);
      add(i, List.of(target.title()), TITLE);
      add(i, target.names(), NAME);
      add(i, target.topics(), TOPIC);
      add(i, List.of(target.about()), ABOUT);
      add(i, List.of(target.text()), TEXT);
    }
  }

  private void add(int target, List<String> phrases, double weight) {
    boolean named = weight >= TOPIC;
    for (String phrase : phrases) {
      List<String> words = Terms.words(phrase);
      for (int from = 0; from < words.size(); from++) {
        int end = Math.min(words.size(), from + (named ? MOST_JOINED : 1));
        for (int to = from + 1; to <= end; to++) {
          // Joined words end in a space, which keeps a shorter word from passing for their start.
          String term = String.join("", words.subList(from, to)) + (to > from + 1 ? " " : "");
          weights.computeIfAbsent(term, any -> new HashMap<>()).merge(target, weight, Math::max);
          if (named) {
            ofNames.add(term);
          }
        }
      }
    }
  }

  boolean has(String word) {
    return weights.containsKey(word);
  }

  /** How well each target fits one typed word: whole, with another ending, or only begun. */
  double[] fit(String word, boolean mayBeBegun) {
    double[] fit = new double[size];
    credit(fit, word, 1);
    credit(fit, word + " ", 1);
    credit(fit, word + "s", word.length() > 2 ? 1 : 0);
    for (String ending : ENDINGS) {
      if (word.endsWith(ending) && word.length() - ending.length() >= 3) {
        credit(fit, word.substring(0, word.length() - ending.length()), 1);
      }
    }
    if (mayBeBegun) {
      weights.subMap(word, word + Character.MAX_VALUE).keySet().stream()
          .filter(term -> word.length() > 4 || !term.endsWith(" "))
          .forEach(term -> credit(fit, term, BEGUN));
    }
    return fit;
  }

  /** The same, but a word that no page has is taken for the names that it is nearest to. */
  double[] fitOrCorrect(String word, boolean mayBeBegun) {
    double[] fit = fit(word, mayBeBegun);
    int allowed = word.length() < 4 || has(word) ? 0 : word.length() < 7 ? 1 : 2;
    for (int slips = 1;
        slips <= allowed && Arrays.stream(fit).allMatch(each -> each <= TEXT);
        slips++) {
      for (String term : ofNames) {
        if (Terms.startsNearly(term, word, slips)) {
          credit(fit, term, MISSPELT);
        }
      }
    }
    return fit;
  }

  private void credit(double[] fit, String term, double share) {
    weights
        .getOrDefault(term, Map.of())
        .forEach((target, weight) -> fit[target] = Math.max(fit[target], share * weight));
  }
}
