package org.variatelab.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.NumberReader;
import org.variatelab.input.Reading;
import org.variatelab.input.TypedNumber;
import org.variatelab.input.Words;

/**
 * Spells out what students leave unwritten, for the parser: 2x is 2*x, ln x is ln(x), |x| is
 * abs(x), and e^-2x is e^(-2*x). Each value is handed on under a name of its own.
 */
final class Spelling {
  private static final String NUMERAL = "(?:\\d+(?:[.,]\\d+|\\.)?|\\.\\d+)(?:e[-+]?\\d+)?";
  private static final String FUNCTIONS =
      Stream.of(Elementary.values())
          .map(Elementary::id)
          .sorted(Comparator.reverseOrder())
          .collect(Collectors.joining("|"));
  private static final Pattern TOKEN = Pattern.compile(NUMERAL + "|" + FUNCTIONS + "|log|pi|\\S");
  private static final Pattern WORD = Pattern.compile("\\p{L}+");

  private final Notation notation;
  private final String typed;
  private final StringBuilder spelt = new StringBuilder();
  private final Map<String, Term> values = new HashMap<>();
  private final List<TypedNumber> numerals = new ArrayList<>();
  private final Deque<String> open = new ArrayDeque<>();
  private final Set<String> letters = new TreeSet<>();
  private boolean afterValue;

  Spelling(String typed, Notation notation) {
    this.notation = notation;
    this.typed = typed;
    String text = bracketed(Notation.fold(typed).toLowerCase(Locale.ROOT));
    String previous = "";
    for (MatchResult token : TOKEN.matcher(text).results().toList()) {
      if (previous.matches(FUNCTIONS) && !"([{|".contains(token.group())) {
        throw fault("needs brackets after " + previous + ", as in " + previous + "(2).");
      }
      if (previous.matches(NUMERAL) && token.group().matches(NUMERAL)) {
        throw fault("has two numbers side by side. Put an operator between them.");
      }
      add(token.group(), text, token.start());
      previous = token.group();
    }
    if (!open.isEmpty()) {
      throw fault("opens a bracket that it never closes.");
    }
    requireValueBefore("its end");
  }

  String text() {
    return spelt.toString();
  }

  Map<String, Term> values() {
    return values;
  }

  List<TypedNumber> numerals() {
    return numerals;
  }

  private String bracketed(String text) {
    String letter = "[" + notation.letters().toLowerCase(Locale.ROOT) + "π](?![a-df-z])";
    if (Pattern.compile("\\de[-+]\\d+" + letter).matcher(text).find()) {
      throw fault(
          "could hold a power of e or a power of ten. Write 2e^(-3"
              + notation.variable()
              + "), or 0.002"
              + notation.variable()
              + ".");
    }
    if (Pattern.compile("(?<![a-z])" + letter + "\\d").matcher(text).find()) {
      throw fault(
          "has a digit straight after a letter. For a power, write %s^2; for a product, 2%1$s."
              .formatted(notation.variable()));
    }
    if (Pattern.compile("\\^ ?- ?1 ?/ ?\\d").matcher(text).find()) {
      throw fault("could be a root or a division. Put brackets round the power, as in ^(-1/2).");
    }
    // Nobody raises to the power 1, so R^1/3 is a root.
    return text.replaceAll("\\^ ?1 ?/ ?(\\d+(?:\\.\\d+)?)", "^(1/$1)")
        .replaceAll("(sin|cos|tan|ln)\\^(\\d) ?(\\([^()]*\\)|" + letter + ")", "($1($3))^$2")
        .replaceAll("(?<![a-z])a(sin|cos|tan)", "arc$1")
        .replaceAll("(sin|cos|tan)\\^\\(?-1\\)?", "arc$1")
        .replaceAll("e ?\\^ ?(-? ?" + NUMERAL + letter + ")", "e^($1)")
        .replaceAll(
            "(?>("
                + FUNCTIONS
                + ")) *("
                + NUMERAL
                + "(?:pi)?(?:"
                + letter
                + ")?|pi|"
                + letter
                + ")",
            "$1($2)");
  }

  private void add(String token, String text, int at) {
    if ("+-*/^".contains(token)) {
      if (!"+-".contains(token)) {
        requireValueBefore("“" + token + "”");
      }
      spelt.append(token);
      afterValue = false;
    } else if (")]}".contains(token)
        || (token.equals("|") && afterValue && "|".equals(open.peek()))) {
      close(token);
    } else {
      spelt.append(afterValue ? "*" : "");
      afterValue = false;
      begin(token, text, at);
    }
  }

  private void begin(String token, String text, int at) {
    if ("([{|".contains(token)) {
      open.push(token);
      // Two brackets, so that ln|x| has one for each function.
      spelt.append(token.equals("|") ? "(abs(" : "(");
      if (open.size() > Limits.FORMULA_DEPTH) {
        throw fault("nests its brackets more than " + Limits.FORMULA_DEPTH + " deep.");
      }
    } else if (token.matches(FUNCTIONS)) {
      spelt.append(token);
    } else {
      String name = "v" + values.size() + "_";
      values.put(name, value(token, text, at));
      spelt.append(name);
      afterValue = true;
    }
  }

  private void close(String token) {
    if (open.isEmpty() || open.pop().equals("|") != token.equals("|")) {
      throw fault("closes a bracket that it never opened.");
    }
    requireValueBefore("“" + token + "”");
    spelt.append(token.equals("|") ? "))" : ")");
  }

  private Term value(String token, String text, int at) {
    if (token.matches(NUMERAL)) {
      Reading reading = NumberReader.read(token, notation.decimalMark());
      if (reading instanceof Reading.Unreadable refusal) {
        throw notation.fault(refusal.reason());
      }
      numerals.add((TypedNumber) reading);
      return new Term.Numeral(
          numerals.size() - 1,
          ((TypedNumber) reading)
              .value()
              .toString()
              .replaceFirst("E\\+?(.*)", " \\\\cdot 10^{$1}"));
    }
    if (token.equals("e") || token.equals("pi")) {
      return token.equals("e")
          ? new Term.Constant(Math.E, "e")
          : new Term.Constant(Math.PI, "\\pi");
    }
    if (token.equals("log")) {
      throw fault("has log, which could mean two bases. Write ln or log10.");
    }
    if (notation.letters().toLowerCase(Locale.ROOT).contains(token)) {
      letters.add(token);
      if (letters.size() > 1) {
        throw fault("has two variables, " + String.join(" and ", letters) + ". Use one.");
      }
      return new Term.Variable();
    }
    throw unknown(
        WORD.matcher(text)
            .results()
            .filter(word -> word.start() <= at && at < word.end())
            .map(MatchResult::group)
            .findFirst()
            .orElse(token));
  }

  private InputException unknown(String word) {
    String advice =
        notation.letters().isEmpty()
            ? "Give a number here, and each piece a line of its own."
            : word.matches("[kc][a-z]?") && notation.letters().startsWith("x")
                ? "If it is a density’s unknown constant, leave it out, and you will be told its"
                    + " value."
                : "The variable is "
                    + notation.variable()
                    + ". Give constants as numbers; you may also use e, pi, ln, sqrt, abs, sin, cos"
                    + " and tan.";
    return fault("has " + Words.quote(word) + ", which is unknown. " + advice);
  }

  private void requireValueBefore(String place) {
    if (!afterValue) {
      throw fault("lacks a value before " + place + ".");
    }
  }

  private InputException fault(String predicate) {
    return notation.fault(Words.quote(typed) + " " + predicate);
  }
}
