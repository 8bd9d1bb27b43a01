package org.variatelab.formula;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.Glyphs;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;

/**
 * What a formula is read with.
 *
 * @param field the input that every error names
 * @param letters the letters that may stand for the variable; the first is the usual one
 */
public record Notation(String field, String letters, DecimalMark decimalMark) {
  private static final Pattern FRACTION =
      Pattern.compile("\\\\[dt]?frac ?\\{([^{}]*)} ?\\{([^{}]*)}|(?<!frac|frac |})\\{([^{}]*)}");

  String variable() {
    return letters.isEmpty() ? "" : letters.substring(0, 1);
  }

  InputException fault(String message) {
    return new InputException(field, message);
  }

  /** One spelling for what keyboards, word processors and TeX write in many. */
  static String fold(String text) {
    String folded =
        Normalizer.normalize(Glyphs.fold(text.replace("eˣ", "e^x")), Normalizer.Form.NFKC);
    for (int i = 0; i < Limits.FORMULA_DEPTH && folded.contains("frac"); i++) {
      folded =
          FRACTION
              .matcher(folded)
              .replaceAll(found -> found.group(3) == null ? "(($1)/($2))" : "($3)");
    }
    return folded
        .replaceAll("\\\\(?:left|right|quad|[,!])|\\$", " ")
        .replaceAll("\\\\cdot|\\\\times|·", "*")
        .replaceAll("\\\\leq?|[≤⩽≦]|=<", "<=")
        .replaceAll("\\\\geq?|[≥⩾≧]|=>", ">=")
        .replaceAll("(?i)\\\\infty|∞|infinity", "inf")
        .replace("∈", " in ")
        .replace("π", "pi")
        .replace("√", "sqrt")
        .replace("∛", "cbrt")
        .replace("**", "^")
        .replace('\\', ' ');
  }
}
