package org.variatelab.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people: four decimals as in the textbook, and more where that is too few. */
public final class Digits {
  private static final int USUAL = 4;
  private static final MathContext WITHOUT_NOISE = new MathContext(13);

  private Digits() {}

  public static String plain(double value) {
    return plain(value, USUAL);
  }

  /** At least that many decimals and significant digits, unless the value ends sooner. */
  public static String plain(double value, int digits) {
    return Double.isFinite(value) ? spell(rounded(value, digits)) : "too large to show";
  }

  /** At most that many significant digits, for a measure that is only rough. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? spell(new BigDecimal(value, new MathContext(digits)).stripTrailingZeros())
        : plain(value);
  }

  /** Every digit, for a number that the user typed. */
  public static String full(double value) {
    return spell(Decimals.shortest(value));
  }

  /** Whether {@link #plain(double)} leaves no digit out. */
  public static boolean isShort(double value) {
    return rounded(value, USUAL).compareTo(new BigDecimal(value, WITHOUT_NOISE)) == 0;
  }

  /** Turns a number written by this class into TeX. */
  public static String tex(String written) {
    return written.replace('−', '-').replaceFirst("e(-?\\d+)", " \\\\times 10^{$1}");
  }

  public static String subscript(int index) {
    StringBuilder lowered = new StringBuilder();
    Integer.toString(index).chars().forEach(digit -> lowered.append((char) (digit - '0' + '₀')));
    return lowered.toString();
  }

  private static BigDecimal rounded(double value, int digits) {
    BigDecimal exact = new BigDecimal(value, WITHOUT_NOISE).stripTrailingZeros();
    int magnitude = exact.precision() - exact.scale() - 1;
    int decimals =
        magnitude >= 9 ? digits + 4 - magnitude : Math.max(digits, digits - 1 - magnitude);
    return exact.scale() <= decimals + 1 ? exact : exact.setScale(decimals, RoundingMode.HALF_UP);
  }

  private static String spell(BigDecimal number) {
    int magnitude = number.precision() - number.scale() - 1;
    String text =
        magnitude < -6 || magnitude >= 15
            ? number.scaleByPowerOfTen(-magnitude).toPlainString() + "e" + magnitude
            : number.toPlainString();
    return text.replace('-', '−');
  }
}
