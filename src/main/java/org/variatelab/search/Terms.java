package org.variatelab.search;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reduces text to plain words, so that capitals, accents and dashes make no difference. */
final class Terms {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final Pattern SILENT = Pattern.compile("\\p{M}|['’]s\\b|['’]");
  private static final Set<String> FILLER =
      Set.of(
          ("a an the of for by to in on and or from with using how what is do i my generate"
                  + " generating generation method technique algorithm distribution random variate"
                  + " variates variable sample sampling")
              .split(" "));

  private Terms() {}

  static List<String> words(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return WORD.matcher(SILENT.matcher(plain).replaceAll("").replace("χ", "chi"))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** Whether it could be said of any page here, so that a page need not have it. */
  static boolean isFiller(String word) {
    return FILLER.contains(word);
  }

  /** The same for “Box–Muller” and “the boxmuller method”. */
  static String gist(List<String> words) {
    return words.stream().filter(word -> !isFiller(word)).collect(Collectors.joining());
  }

  /**
   * Whether the term starts as typed, but for so many letters added, dropped, changed or swapped.
   */
  static boolean startsNearly(String term, String typed, int slips) {
    // cost[j][i] is the fewest slips between j letters of the term and i of those typed.
    int[][] cost = new int[term.length() + 1][];
    int least = 0;
    for (int j = 0; j <= term.length() && least <= slips; j++) {
      cost[j] = new int[typed.length() + 1];
      least = j;
      for (int i = 0; i <= typed.length(); i++) {
        cost[j][i] = i == 0 || j == 0 ? i + j : step(cost, typed, i, term, j);
        least = Math.min(least, cost[j][i]);
      }
      if (cost[j][typed.length()] <= slips) {
        return true;
      }
    }
    return false;
  }

  private static int step(int[][] cost, String typed, int i, String term, int j) {
    int changed = cost[j - 1][i - 1] + (typed.charAt(i - 1) == term.charAt(j - 1) ? 0 : 1);
    int least = Math.min(changed, 1 + Math.min(cost[j][i - 1], cost[j - 1][i]));
    boolean swapped =
        i > 1
            && j > 1
            && typed.charAt(i - 1) == term.charAt(j - 2)
            && typed.charAt(i - 2) == term.charAt(j - 1);
    return swapped ? Math.min(least, cost[j - 2][i - 2] + 1) : least;
  }
}
