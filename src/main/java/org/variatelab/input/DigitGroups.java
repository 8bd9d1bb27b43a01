package org.variatelab.input;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the decimal mark from the marks that group digits. */
final class DigitGroups {
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  // Groups of three, or the Indian 12,34,567.
  private static final Pattern WHOLE =
      Pattern.compile(
          "\\d*|[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d{2})+,\\d{3}");
  private static final Pattern DECIMALS = Pattern.compile("\\d*|(?:\\d{3} )+\\d{1,4}");
  private static final Pattern MARKS = Pattern.compile("[.,' ]");

  private DigitGroups() {}

  static boolean isAmbiguous(String digits) {
    return AMBIGUOUS.matcher(digits).matches();
  }

  /** The digits with a decimal point and no other mark, or null if the marks make no sense. */
  static @Nullable String plain(String digits, DecimalMark mark) {
    int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    boolean hasDecimals =
        last >= 0
            && digits.indexOf(digits.charAt(last)) == last
            && !(mark == DecimalMark.POINT && isAmbiguous(digits));
    String whole = hasDecimals ? digits.substring(0, last) : digits;
    String decimals = hasDecimals ? digits.substring(last + 1) : "";
    if (!WHOLE.matcher(whole).matches() || !DECIMALS.matcher(decimals).matches()) {
      return null;
    }
    return MARKS.matcher(whole).replaceAll("") + "." + decimals.replace(" ", "");
  }
}
