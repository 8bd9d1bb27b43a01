package org.variatelab.formula;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A part of a formula. Numerals are looked up, so that a rounded one can be nudged. */
sealed interface Term {
  double at(double x, double[] numerals);

  /** Its value, with the result of each inner operation passed through a hand. */
  default double worked(
      double x, double[] numerals, DoubleUnaryOperator constants, DoubleUnaryOperator hand) {
    ToDoubleFunction<Term> inner =
        term -> {
          double value = term.worked(x, numerals, constants, hand);
          return term instanceof Call || term instanceof Operation
              ? hand.applyAsDouble(value)
              : value;
        };
    if (this instanceof Call call) {
      double value = call.function().of(inner.applyAsDouble(call.of()));
      return call.function() == Elementary.EXP ? constants.applyAsDouble(value) : value;
    }
    if (this instanceof Operation operation) {
      return operation.of(
          inner.applyAsDouble(operation.left()), inner.applyAsDouble(operation.right()));
    }
    if (this instanceof Constant constant) {
      return constants.applyAsDouble(constant.value());
    }
    return this instanceof Negation negation
        ? -inner.applyAsDouble(negation.of())
        : at(x, numerals);
  }

  /** The arguments of its absolute values. */
  default Stream<Term> insideBars() {
    if (this instanceof Call call) {
      return Stream.concat(
          call.function() == Elementary.ABS ? Stream.of(call.of()) : Stream.empty(),
          call.of().insideBars());
    }
    if (this instanceof Operation operation) {
      return Stream.concat(operation.left().insideBars(), operation.right().insideBars());
    }
    return this instanceof Negation negation ? negation.of().insideBars() : Stream.empty();
  }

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
      return of(left.at(x, numerals), right.at(x, numerals));
    }

    private double of(double a, double b) {
      return switch (sign) {
        case '+' -> a + b;
        case '-' -> a - b;
        case '*' -> a * b;
        case '/' -> a / b;
        default -> power(a, b);
      };
    }

    /** On paper, (−8)^(1/3) is −2, and 0.33 stands for a third. */
    private static double power(double base, double exponent) {
      for (int root = 3;
          base < 0 && exponent != Math.rint(exponent) && root <= HIGHEST_ODD_ROOT;
          root += 2) {
        double whole = Math.rint(exponent * root);
        if (Math.abs(exponent * root - whole) < (root == 3 ? 0.02 : 1e-12)) {
          return StrictMath.pow(-base, exponent) * (whole % 2 == 0 ? 1 : -1);
        }
      }
      return StrictMath.pow(base, exponent);
    }
  }
}
