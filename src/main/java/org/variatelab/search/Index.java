package org.variatelab.search;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ranks the targets for a query. */
final class Index {
  private static final int MOST_WORDS = 12;

  /** A target that fits less than this share as well as the best is only noise beside it. */
  private static final double WORTH_LISTING = 0.35;

  /**
   * The targets, best first.
   *
   * @param partial whether none has all the words, so that these have only some
   */
  record Found(List<Target> targets, boolean partial) {}

  /**
   * How one target fits.
   *
   * @param missing how many of the words that matter it lacks
   * @param named 2 if the whole query is one of its names, 1 if it begins one, and otherwise 0
   */
  private record Match(Target target, long missing, int named, double score) {}

  private final List<Target> targets;
  private final List<Set<String>> gists;
  private final Vocabulary vocabulary;

  Index(List<Target> targets) {
    this.targets = targets;
    this.gists = targets.stream().map(Index::gists).toList();
    this.vocabulary = new Vocabulary(targets);
  }

  /** An exercise's title tells a story, and is no name for its subject. */
  private static Set<String> gists(Target target) {
    if (target.group() == Target.Group.EXERCISE) {
      return Set.of();
    }
    return Stream.concat(Stream.of(target.title()), target.names().stream())
        .map(name -> Terms.gist(Terms.words(name)))
        .collect(Collectors.toSet());
  }

  Found search(String query, Predicate<Target> allowed) {
    List<String> words = Terms.words(query).stream().limit(MOST_WORDS).toList();
    String gist = Terms.gist(words);
    double[][] fits = fits(words);
    List<double[]> needed =
        IntStream.range(0, words.size())
            .filter(word -> gist.isEmpty() || !Terms.isFiller(words.get(word)))
            .mapToObj(word -> fits[word])
            .toList();
    List<Match> matches =
        IntStream.range(0, targets.size())
            .mapToObj(
                i ->
                    new Match(
                        targets.get(i),
                        needed.stream().filter(fit -> fit[i] == 0).count(),
                        named(gists.get(i), gist),
                        needed.stream().mapToDouble(fit -> fit[i]).sum()))
            .filter(match -> match.score() > 0 && allowed.test(match.target()))
            .toList();
    long fewest = matches.stream().mapToLong(Match::missing).min().orElse(0);
    List<Match> fullest = matches.stream().filter(match -> match.missing() == fewest).toList();
    double best = fullest.stream().mapToDouble(Match::score).max().orElse(0);
    return new Found(
        fullest.stream()
            .filter(match -> match.score() >= WORTH_LISTING * best)
            .sorted(
                Comparator.comparingInt(Match::named).thenComparingDouble(Match::score).reversed())
            .map(Match::target)
            .toList(),
        fewest > 0);
  }

  private static int named(Set<String> names, String gist) {
    if (!gist.isEmpty() && names.contains(gist)) {
      return 2;
    }
    return gist.length() > 3 && names.stream().anyMatch(name -> name.startsWith(gist)) ? 1 : 0;
  }

  /** For each word, how well each target fits it, alone or run together with its neighbours. */
  private double[][] fits(List<String> words) {
    double[][] fits = new double[words.size()][];
    for (int last = 0; last < words.size(); last++) {
      String word = words.get(last);
      fits[last] = vocabulary.fitOrCorrect(word, word.length() > 1 || words.size() == 1);
      for (int first = Math.max(0, last + 1 - Vocabulary.MOST_JOINED); first < last; first++) {
        double[] fit = fitTogether(words.subList(first, last + 1));
        for (int each = first; each <= last; each++) {
          for (int target = 0; target < fit.length; target++) {
            fits[each][target] = Math.max(fits[each][target], fit[target]);
          }
        }
      }
    }
    return fits;
  }

  /** A correction must not swallow a short word whole, as it would the 2 of “weibul 2”. */
  private double[] fitTogether(List<String> words) {
    String joined = String.join("", words);
    boolean misspelt =
        !words.stream().allMatch(vocabulary::has)
            && words.stream().allMatch(word -> word.length() > 2);
    return misspelt
        ? vocabulary.fitOrCorrect(joined, true)
        : vocabulary.fit(joined, joined.length() > 3);
  }
}
