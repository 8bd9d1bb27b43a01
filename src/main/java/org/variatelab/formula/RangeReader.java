package org.variatelab.formula;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.variatelab.input.InputException;
import org.variatelab.input.Words;

/** Reads where a piece holds: "0 <= x < 1", "x > 0", "|x| < 2", "from 0 to 1" or "[0, 1]". */
record RangeReader(Notation notation) {
  private static final Pattern FROM_TO =
      Pattern.compile("(?:from )?(.+?) to (.+)|between (.+?) and (.+)");
  private static final Pattern INTERVAL =
      Pattern.compile("[\\[(\\]](.+?)(?:, |;|,(?=[^,]*$))(.+)[\\])\\[]");
  private static final Pattern COMPARISON = Pattern.compile("[<>]=?");

  /** An end that was not stated is infinite. */
  record Range(End from, End to) {
    static final Range EVERYWHERE = new Range(End.BELOW_ALL, End.ABOVE_ALL);
  }

  Range read(String typed) {
    String letter = "[" + notation.letters().toLowerCase(Locale.ROOT) + "]";
    String text = typed.toLowerCase(Locale.ROOT).strip().replaceFirst("[.,]$", "");
    if (text.matches("(?:all|any|every)(?: real)? " + letter)) {
      return Range.EVERYWHERE;
    }
    if (COMPARISON.matcher(text).find()) {
      String bare = text.matches("\\([^()]*\\)") ? text.substring(1, text.length() - 1) : text;
      return compared(
          bare.replaceFirst("(?<![a-z])(" + letter + ") +(?:and|&+) +\\1(?![a-z])", "$1"),
          letter,
          typed);
    }
    text = text.replaceFirst("^" + letter + " *(?:in |= *| (?=from|between)) *", "");
    for (Pattern form : List.of(FROM_TO, INTERVAL)) {
      Matcher ends = form.matcher(text);
      if (ends.matches()) {
        int first = ends.group(1) == null ? 3 : 1;
        return new Range(
            End.read(ends.group(first), notation), End.read(ends.group(first + 1), notation));
      }
    }
    throw unreadable(typed);
  }

  private Range compared(String text, String letter, String typed) {
    End from = End.BELOW_ALL;
    End to = End.ABOVE_ALL;
    for (String clause : text.split(" and |&+", -1)) {
      List<String> sides = Stream.of(COMPARISON.split(clause, -1)).map(String::strip).toList();
      List<String> signs = COMPARISON.matcher(clause).results().map(MatchResult::group).toList();
      for (int i = 0; i < signs.size(); i++) {
        boolean rising = signs.get(i).startsWith("<");
        String lesser = sides.get(rising ? i : i + 1);
        String greater = sides.get(rising ? i + 1 : i);
        if (lesser.matches(letter)) {
          to = End.read(greater, notation);
        } else if (greater.matches(letter)) {
          from = End.read(lesser, notation);
        } else if (lesser.matches("\\|" + letter + "\\|")) {
          to = End.read(greater, notation);
          from = new End(-to.value(), "-" + to.tex());
        } else {
          throw unreadable(typed);
        }
      }
    }
    return new Range(from, to);
  }

  private InputException unreadable(String typed) {
    return notation.fault(
        "%s is not a range. Write it as 0 <= %s <= 1, or %2$s > 0."
            .formatted(Words.quote(typed), notation.variable()));
  }
}
