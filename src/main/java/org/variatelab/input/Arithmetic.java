package org.variatelab.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EmptyStackException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.variatelab.input.Reading.Unreadable;

/** Reads a parameter, which may be a number or arithmetic such as 2^31-1. */
public final class Arithmetic {
  private static final Pattern NUMERAL = Pattern.compile("[.,]?\\d[\\d.,]*");
  private static final Pattern OPERATOR = Pattern.compile("[-+*/^(]|^(?:pi|e)$");
  private static final Pattern GAP_IN_DIGITS = Pattern.compile("[\\d.] [\\d.]");
  private static final double LARGEST_EXACT_INTEGER = 0x1p53;

  private Arithmetic() {}

  public static Reading read(String text, DecimalMark mark) {
    Reading plain = NumberReader.read(text, mark);
    if (!(plain instanceof Unreadable refusal)
        || refusal.ambiguous()
        || text.length() > Limits.NUMBER_LENGTH) {
      return plain;
    }
    String bare = NumberReader.bare(text).toLowerCase(Locale.ROOT).replace("π", "pi");
    if (!OPERATOR.matcher(bare).find() || GAP_IN_DIGITS.matcher(bare).find()) {
      return plain;
    }
    StringBuilder formula = new StringBuilder();
    Matcher numerals = NUMERAL.matcher(bare);
    while (numerals.find()) {
      Reading numeral = NumberReader.read(numerals.group(), mark);
      if (!(numeral instanceof TypedNumber number)) {
        return numeral;
      }
      numerals.appendReplacement(formula, number.value().toPlainString());
    }
    return evaluate(text, numerals.appendTail(formula).toString());
  }

  private static Reading evaluate(String text, String formula) {
    // The library's "log" is the natural one, which is not what a calculator's key means.
    if (formula.contains("log(")) {
      return Unreadable.because(text, "could mean two bases. Write ln(…) or log10(…).");
    }
    String spelt = formula.replace("**", "^").replace("ln(", "log(").replace("√", "sqrt");
    double value;
    try {
      value = new ExpressionBuilder(spelt).implicitMultiplication(false).build().evaluate();
    } catch (ArithmeticException e) {
      return Unreadable.because(text, "divides by zero.");
    } catch (IllegalArgumentException | EmptyStackException | IndexOutOfBoundsException e) {
      return Unreadable.because(text, "is neither a number nor arithmetic such as 1/15 or 7^5.");
    }
    if (!Double.isFinite(value)) {
      return Unreadable.because(text, "has no finite value.");
    }
    // Fifteen digits drop the binary noise, so that 1-0.7 is the decimal 0.3.
    boolean whole = value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT_INTEGER;
    BigDecimal decimal =
        whole
            ? BigDecimal.valueOf((long) value)
            : new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
    return new TypedNumber(text, decimal, true);
  }
}
