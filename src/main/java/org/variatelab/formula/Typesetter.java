package org.variatelab.formula;

/** Writes a term in TeX, with just the brackets that it needs. No typed text reaches the result. */
record Typesetter(String variable, boolean inExponent) {
  private static final int SUM = 1;
  private static final int NEGATION = 2;
  private static final int PRODUCT = 3;
  private static final int POWER = 4;
  private static final int ATOM = 5;

  String tex(Term term) {
    if (term instanceof Term.Numeral numeral) {
      return numeral.tex();
    }
    if (term instanceof Term.Constant constant) {
      return constant.tex();
    }
    if (term instanceof Term.Negation negation) {
      return "-" + atLeast(PRODUCT, negation.of());
    }
    if (term instanceof Term.Call call) {
      return call.function()
          .tex(
              new Typesetter(variable, inExponent || call.function() == Elementary.EXP)
                  .tex(call.of()));
    }
    return term instanceof Term.Operation operation ? operation(operation) : variable;
  }

  /** The same, bracketed if it could not stand beside a factor. */
  String factor(Term term) {
    return atLeast(PRODUCT, term);
  }

  private String operation(Term.Operation term) {
    return switch (term.sign()) {
      case '+', '-' -> tex(term.left()) + " " + term.sign() + " " + atLeast(PRODUCT, term.right());
      case '*' -> product(atLeast(NEGATION, term.left()), atLeast(PRODUCT, term.right()));
      case '/' ->
          inExponent
              ? atLeast(NEGATION, term.left()) + "/" + atLeast(POWER, term.right())
              : "\\frac{" + tex(term.left()) + "}{" + tex(term.right()) + "}";
      default ->
          atLeast(ATOM, term.left())
              + "^{"
              + new Typesetter(variable, true).tex(term.right())
              + "}";
    };
  }

  private String product(String left, String right) {
    boolean runsTogether =
        Character.isDigit(right.charAt(0))
            || right.startsWith("\\frac")
            || (inExponent && left.contains("/"));
    return left + (runsTogether ? " \\cdot " : " ") + right;
  }

  private String atLeast(int rank, Term term) {
    return rank(term) >= rank ? tex(term) : "\\left(" + tex(term) + "\\right)";
  }

  private static int rank(Term term) {
    if (term instanceof Term.Operation operation) {
      return switch (operation.sign()) {
        case '+', '-' -> SUM;
        case '*' -> rank(operation.left()) == NEGATION ? NEGATION : PRODUCT;
        case '/' -> PRODUCT;
        default -> POWER;
      };
    }
    if (term instanceof Term.Negation) {
      return NEGATION;
    }
    boolean raised =
        (term instanceof Term.Call call && call.function() == Elementary.EXP)
            || (term instanceof Term.Numeral numeral && numeral.tex().contains("^"));
    return raised ? PRODUCT : ATOM;
  }
}
