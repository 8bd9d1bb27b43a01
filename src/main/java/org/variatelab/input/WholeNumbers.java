package org.variatelab.input;

import java.math.BigDecimal;

/** Reads counts and seeds. */
public final class WholeNumbers {
  private WholeNumbers() {}

  /**
   * Reads a whole number, in which a comma can only group digits.
   *
   * @throws InputException naming the field, if it is not one between the bounds
   */
  public static long read(String field, String label, String text, long least, long most) {
    // 10.000 is ten thousand in half the world, and nobody writes a count of ten that way.
    String digits = text.strip().matches("[1-9]\\d{0,2}\\.\\d{3}") ? text.replace(".", "") : text;
    if (Arithmetic.read(digits, DecimalMark.POINT) instanceof TypedNumber number
        && number.isWhole()
        && number.value().compareTo(BigDecimal.valueOf(least)) >= 0
        && number.value().compareTo(BigDecimal.valueOf(most)) <= 0) {
      return number.value().longValue();
    }
    String range =
        most == Long.MAX_VALUE
            ? "that fits in 64 bits"
            : "from " + Words.grouped(least) + " to " + Words.grouped(most);
    String given = text.isBlank() ? ", but is missing." : ", not " + Words.quote(text) + ".";
    throw new InputException(field, label + " must be a whole number " + range + given);
  }

  public static long seed(String field, String text) {
    return read(field, "The seed", text, Long.MIN_VALUE, Long.MAX_VALUE);
  }
}
