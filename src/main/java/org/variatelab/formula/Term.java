package org.variatelab.formula;

/** A part of a formula. Numerals are looked up, so that a rounded one can be nudged. */
sealed interface Term {
  double at(double x, double[] numerals);

  /** The numeral at that place in the formula. */
  record Numeral(int index, String tex) implements Term {
    @Override
    public double at(double x, double[] numerals) {
      return numerals[index];
    }
  }

  /** π or e. */
  record Constant(double value, String tex) implements Term {
    @Override
    public double at(double x, double[] numerals) {
      return value;
    }
  }

  /** The formula's one variable. */
  record Variable() implements Term {
    @Override
    public double at(double x, double[] numerals) {
      return x;
    }
  }

  /** A minus sign in front. */
  record Negation(Term of) implements Term {
    @Override
    public double at(double x, double[] numerals) {
      return -of.at(x, numerals);
    }
  }

  /** A function of a term. */
  record Call(Elementary function, Term of) implements Term {
    @Override
    public double at(double x, double[] numerals) {
      return function.of(of.at(x, numerals));
    }
  }

  /** One of + − * / and ^. */
  record Operation(char sign, Term left, Term right) implements Term {
    private static final int HIGHEST_ODD_ROOT = 15;

    @Override
    public double at(double x, double[] numerals) {
      double a = left.at(x, numerals);
      double b = right.at(x, numerals);
      return switch (sign) {
        case '+' -> a + b;
        case '-' -> a - b;
        case '*' -> a * b;
        case '/' -> a / b;
        default -> power(a, b);
      };
    }

    /** On paper, (−8)^(1/3) is −2. */
    private static double power(double base, double exponent) {
      for (int root = 3;
          base < 0 && exponent != Math.rint(exponent) && root <= HIGHEST_ODD_ROOT;
          root += 2) {
        double whole = Math.rint(exponent * root);
        if (Math.abs(exponent * root - whole) < 1e-12) {
          return StrictMath.pow(-base, exponent) * (whole % 2 == 0 ? 1 : -1);
        }
      }
      return StrictMath.pow(base, exponent);
    }
  }
}
