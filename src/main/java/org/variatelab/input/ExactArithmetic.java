package org.variatelab.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.regex.Pattern;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/** Reads a whole number of any size, or arithmetic such as 2^61-1, with no digit lost. */
public final class ExactArithmetic {
  private static final Pattern NUMERAL = Pattern.compile("\\d[\\d,']*");
  private static final Pattern ARITHMETIC = Pattern.compile("[-+*^() \\d,']+");
  private static final int MOST_BITS = 512;

  private ExactArithmetic() {}

  /** A comma in a whole number can only group its digits. */
  public static Reading read(String text) {
    Reading plain = NumberReader.read(text, DecimalMark.POINT);
    if (plain instanceof Reading.Unreadable && text.length() <= Limits.NUMBER_LENGTH) {
      String bare = NumberReader.bare(text).replace("**", "^");
      if (bare.matches("\\d{1,3}(\\.\\d{3}){2,}")) {
        return new TypedNumber(text, new BigDecimal(bare.replace(".", "")), true);
      }
      if (ARITHMETIC.matcher(bare).matches()) {
        return evaluate(text, bare);
      }
    }
    boolean whole = plain instanceof TypedNumber number && number.isWhole();
    return whole ? plain : notWhole(text);
  }

  /** The library reads numerals as doubles, so each is handed to it as a name. */
  private static Reading evaluate(String text, String bare) {
    Map<String, BigInteger> numerals = new HashMap<>();
    Deque<BigInteger> stack = new ArrayDeque<>();
    try {
      String named = NUMERAL.matcher(bare).replaceAll(numeral -> name(numeral.group(), numerals));
      for (Token token :
          ShuntingYard.convertToRPN(
              named, Map.of(), Map.of(), new HashSet<>(numerals.keySet()), false)) {
        stack.push(
            token instanceof VariableToken numeral
                ? Objects.requireNonNull(numerals.get(numeral.getName()))
                : apply((OperatorToken) token, stack));
      }
    } catch (ArithmeticException e) {
      return Reading.Unreadable.because(text, "is too large, or is not a whole number.");
    } catch (IllegalArgumentException
        | EmptyStackException
        | IndexOutOfBoundsException
        | NoSuchElementException e) {
      return notWhole(text);
    }
    return stack.size() == 1
        ? new TypedNumber(text, new BigDecimal(stack.pop()), true)
        : notWhole(text);
  }

  private static String name(String numeral, Map<String, BigInteger> numerals) {
    if (!(NumberReader.read(numeral, DecimalMark.POINT) instanceof TypedNumber number)
        || !number.isWhole()) {
      throw new IllegalArgumentException(numeral);
    }
    String name = "n" + numerals.size() + "_";
    numerals.put(name, number.value().toBigInteger());
    return name;
  }

  private static BigInteger apply(OperatorToken token, Deque<BigInteger> stack) {
    BigInteger right = stack.pop();
    BigInteger left = token.getOperator().getNumOperands() == 1 ? BigInteger.ZERO : stack.pop();
    return switch (token.getOperator().getSymbol()) {
      case "+" -> left.add(right);
      case "-" -> left.subtract(right);
      case "*" -> left.multiply(right);
      default -> {
        if ((long) Math.max(1, left.bitLength()) * right.intValueExact() > MOST_BITS) {
          throw new ArithmeticException();
        }
        yield left.pow(right.intValueExact());
      }
    };
  }

  private static Reading notWhole(String text) {
    return Reading.Unreadable.because(text, "is not a whole number, such as 16807 or 2^31-1.");
  }
}
