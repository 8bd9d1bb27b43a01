package org.variatelab.marking;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import org.variatelab.input.Reading;
import org.variatelab.input.TypedNumber;
import org.variatelab.input.Words;

/** Reads the answer to a decision as 1 or 0. */
final class YesOrNo {
  private static final Set<String> YES = Set.of("yes", "y", "true", "accept", "left");
  private static final Set<String> NO = Set.of("no", "n", "false", "reject", "right");

  private YesOrNo() {}

  static Reading read(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (YES.contains(word) || word.matches("1(\\.0*)?")) {
      return new TypedNumber(text, BigDecimal.ONE, true);
    }
    if (NO.contains(word) || word.matches("0(\\.0*)?")) {
      return new TypedNumber(text, BigDecimal.ZERO, true);
    }
    return new Reading.Unreadable(
        text, Words.quote(text) + " does not answer this step. Give yes or no.", false);
  }
}
