package org.variatelab.marking.simulated;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One filled box of a sheet.
 *
 * @param value what the calculator showed, of which {@code written} may be a shortening
 */
record Box(int row, String key, Kind kind, boolean answer, double value, BigDecimal written) {
  /** A count includes a lookup; an integer is one with many possible values. */
  enum Kind {
    REAL,
    COUNT,
    INTEGER,
    DECISION
  }

  String text() {
    if (kind == Kind.DECISION) {
      return value == 0 ? "no" : "yes";
    }
    return written.toPlainString();
  }

  /** Whether these digits are this value, rounded or cut. */
  boolean gives(BigDecimal digits) {
    if (written.compareTo(digits) == 0) {
      return true;
    }
    return kind == Kind.REAL
        && Stream.of(RoundingMode.HALF_UP, RoundingMode.DOWN)
            .anyMatch(mode -> Habit.decimal(value).setScale(digits.scale(), mode).equals(digits));
  }

  /** Every number that comes of swapping two unequal neighbours on one side of the point. */
  static List<BigDecimal> swaps(BigDecimal number) {
    List<BigDecimal> swaps = new ArrayList<>();
    String text = number.toPlainString();
    for (int i = 1; i < text.length(); i++) {
      char left = text.charAt(i - 1);
      char right = text.charAt(i);
      if (Character.isDigit(left) && Character.isDigit(right) && left != right) {
        swaps.add(new BigDecimal(text.substring(0, i - 1) + right + left + text.substring(i + 1)));
      }
    }
    return swaps;
  }
}
