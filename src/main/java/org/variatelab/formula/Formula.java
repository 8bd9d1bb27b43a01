package org.variatelab.formula;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.variatelab.input.Limits;
import org.variatelab.input.NumberReader;
import org.variatelab.input.TypedNumber;

/** A formula in one variable, parsed by exp4j. */
public final class Formula {
  /** Cutting 2/3 to 0.66 moves it by this much of its last digit; 0.26 for 0.25 is a slip. */
  private static final double ROUNDING = 0.7;

  private static final int KINK_SCAN = 64;
  private static final double FURTHEST_KINK = 1_000;

  private static final Map<String, Function> FUNCTIONS =
      Stream.of(Elementary.values())
          .collect(Collectors.toUnmodifiableMap(Elementary::id, Formula::forParser));

  private final Term root;
  private final List<TypedNumber> typed;
  private final double[] numerals;
  private final int size;

  private Formula(Term root, List<TypedNumber> typed, int size) {
    this.root = root;
    this.typed = typed;
    this.numerals = typed.stream().mapToDouble(TypedNumber::toDouble).toArray();
    this.size = size;
  }

  /**
   * Reads a formula.
   *
   * @throws InputException naming what cannot be read
   */
  public static Formula read(String text, Notation notation) {
    if (text.length() > Limits.FORMULA_LENGTH) {
      throw notation.fault(
          "This formula is too long: the limit is " + Limits.FORMULA_LENGTH + " characters.");
    }
    if (NumberReader.isBlank(text)) {
      throw notation.fault("A formula or a number is missing.");
    }
    Spelling spelling = new Spelling(text, notation);
    Token[] tokens =
        ShuntingYard.convertToRPN(
            spelling.text(), FUNCTIONS, Map.of(), new HashSet<>(spelling.values().keySet()), false);
    Deque<Term> stack = new ArrayDeque<>();
    for (Token token : tokens) {
      stack.push(
          token instanceof VariableToken value
              ? Objects.requireNonNull(spelling.values().get(value.getName()))
              : applied(token, stack));
    }
    return new Formula(stack.pop(), spelling.numerals(), tokens.length);
  }

  private static Term applied(Token token, Deque<Term> stack) {
    Term right = stack.pop();
    if (token instanceof FunctionToken call) {
      return new Term.Call(
          Elementary.valueOf(call.getFunction().getName().toUpperCase(Locale.ROOT)), right);
    }
    char sign = ((OperatorToken) token).getOperator().getSymbol().charAt(0);
    if (((OperatorToken) token).getOperator().getNumOperands() == 1) {
      return sign == '-' ? new Term.Negation(right) : right;
    }
    return new Term.Operation(sign, stack.pop(), right);
  }

  private static Function forParser(Elementary function) {
    return new Function(function.id()) {
      @Override
      public double apply(double... arguments) {
        return function.of(arguments[0]);
      }
    };
  }

  /** NaN where it has no value. */
  public double at(double x) {
    return root.at(x, numerals);
  }

  /**
   * The same as a person works it: with their π and e, and each intermediate through their hand.
   */
  public double at(double x, DoubleUnaryOperator constants, DoubleUnaryOperator hand) {
    return root.worked(x, numerals, constants, hand);
  }

  /** How far the value could be off if decimals such as 0.33 and 1.414 were rounded. */
  public double play(double x) {
    double play = 0;
    for (int i = 0; i < numerals.length; i++) {
      BigDecimal digits = typed.get(i).value();
      if (digits.scale() >= 2 && digits.precision() >= 2) {
        double[] nudged = numerals.clone();
        nudged[i] += ROUNDING * digits.ulp().doubleValue();
        double moved = Math.abs(root.at(x, nudged) - at(x));
        play += Double.isFinite(moved) ? moved : 0;
      }
    }
    return play;
  }

  /** Where, between two ends and in order, the argument of an absolute value changes its sign. */
  double[] kinks(double from, double to) {
    double low = Double.isFinite(from) ? from : Math.min(0, to) - FURTHEST_KINK;
    double high = Double.isFinite(to) ? to : Math.max(0, from) + FURTHEST_KINK;
    return root.insideBars()
        .flatMapToDouble(
            inner ->
                IntStream.range(0, KINK_SCAN)
                    .mapToDouble(
                        i ->
                            crossing(
                                inner,
                                low + (high - low) * i / KINK_SCAN,
                                low + (high - low) * (i + 1) / KINK_SCAN)))
        .filter(x -> x > from + 1e-6 * (high - low) && x < to - 1e-6 * (high - low))
        .sorted()
        .distinct()
        .toArray();
  }

  private double crossing(Term inner, double low, double high) {
    if (!(inner.at(low, numerals) * inner.at(high, numerals) <= 0)) {
      return Double.NaN;
    }
    double root =
        inner.at(low, numerals) == 0
            ? low
            : new BisectionSolver(1e-14 * Math.max(1, Math.abs(low) + Math.abs(high)))
                .solve(2_000, x -> inner.at(x, numerals), low, high);
    return Math.rint(root * 1e10) / 1e10 + 0.0;
  }

  /** How many operations and values it has. */
  public int size() {
    return size;
  }

  public String tex(String variable) {
    return new Typesetter(variable, false).tex(root);
  }

  /** The same, bracketed if it is a sum. */
  public String texAsFactor(String variable) {
    return new Typesetter(variable, false).factor(root);
  }
}
