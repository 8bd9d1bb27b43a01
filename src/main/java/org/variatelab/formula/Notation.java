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

  /** Books write a density in x, t or y. */
  public static final String OF_A_DENSITY = "xty";

  /** Takes off the brace, typed or in TeX, that stands before a function's pieces. */
  static String unbraced(String text) {
    String bare = text.replaceAll("[⎧⎨⎩⎪]", " ");
    if (bare.contains("cases}")) {
      return bare.replaceAll("\\\\(?:begin|end)\\{d?cases}|\\\\text ?\\{([^{}]*)}", " $1 ")
          .replaceAll(",? *&", " for ")
          .replaceAll("for +(if|for) ", "for ")
          .replace("\\\\", "\n")
          .replaceAll("=\\s+", "= ");
    }
    return bare.replaceFirst("(?s)^([^={}]*= *)\\{\\s*([^{}]*[<>≤≥][^{}]*)}?\\s*$", "$1$2");
  }

  String variable() {
    return letters.isEmpty() ? "" : letters.substring(0, 1);
  }

  InputException fault(String message) {
    return new InputException(field, message);
  }

  /** One spelling for what keyboards, word processors and TeX write in many. */
  static String fold(String text) {
    String folded =
        Normalizer.normalize(
            Glyphs.fold(text.replace("eˣ", "e^x").replace("ᵢ", "")), Normalizer.Form.NFKC);
    folded =
        folded
            .replaceAll("\\\\sqrt ?\\[(\\d+)] ?\\{([^{}]*)}", "(($2)^(1/$1))")
            .replaceAll("(?<=[RUXrux])_(?:[a-z0-9]|\\{\\w})", "");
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
