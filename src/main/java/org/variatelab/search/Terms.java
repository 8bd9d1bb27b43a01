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

  /** How many letters must be added, dropped, changed or swapped for a term to start as typed. */
  static int slips(String typed, String term) {
    int[][] cost = new int[typed.length() + 1][term.length() + 1];
    int fewest = typed.length();
    for (int j = 0; j <= term.length(); j++) {
      cost[0][j] = j;
      for (int i = 1; i <= typed.length(); i++) {
        cost[i][j] = j == 0 ? i : step(cost, typed, i, term, j);
      }
      fewest = Math.min(fewest, cost[typed.length()][j]);
    }
    return fewest;
  }

  private static int step(int[][] cost, String typed, int i, String term, int j) {
    int changed = cost[i - 1][j - 1] + (typed.charAt(i - 1) == term.charAt(j - 1) ? 0 : 1);
    int least = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
    boolean swapped =
        i > 1
            && j > 1
            && typed.charAt(i - 1) == term.charAt(j - 2)
            && typed.charAt(i - 2) == term.charAt(j - 1);
    return swapped ? Math.min(least, cost[i - 2][j - 2] + 1) : least;
  }
}
