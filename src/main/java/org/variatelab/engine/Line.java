package org.variatelab.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of working set out for reading. Both forms are made from the step's one formula.
 *
 * @param formula TeX, in symbols
 * @param worked TeX that continues it: the same with the numbers in, then the result
 */
public record Line(Entry entry, String formula, String worked) {
  /** Starts a formula that is an equation for the step's value. */
  public static final String SOLVE = "\\text{solve }";

  private static final Pattern OPERAND = Pattern.compile("<([a-z][a-z0-9-]*)>");

  /** The lines from one count of worked steps up to another. */
  public static List<Line> of(Pass pass, int from, int to) {
    List<Line> lines = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < pass.entries().size() && count < to; i++) {
      if (pass.entries().get(i).step().isTraced() && count++ >= from) {
        lines.add(at(pass.entries(), i));
      }
    }
    return lines;
  }

  /** The entries that the formula of the one at this index is worked from. */
  public static List<Entry> operands(Pass pass, int index) {
    return OPERAND
        .matcher(pass.entries().get(index).step().formula())
        .results()
        .flatMap(match -> Stream.ofNullable(Pass.latest(pass.entries(), index, match.group(1))))
        .toList();
  }

  private static Line at(List<Entry> entries, int index) {
    Entry entry = entries.get(index);
    Step step = entry.step();
    Function<String, Entry> operands = id -> operand(entries, index, id);
    String symbols =
        fill(step.formula().replace("*", "\\,"), id -> operands.apply(id).step().symbol());
    int digits =
        switch (step.kind()) {
          case REAL, INTEGER -> 4;
          case GUESS -> 8;
          default -> digitsToTellApart(step, operands);
        };
    String numbers =
        fill(step.formula().replace("*", "\\times "), id -> number(operands.apply(id), digits));
    if (step.kind() == Step.Kind.DECISION) {
      return new Line(
          entry, symbols + "\\ ?\\quad", numbers + "\\ ?\\quad\\textbf{" + entry.text() + "}");
    }
    String result = Digits.tex(entry.text());
    String shown = entry.output() ? "\\vx{" + result + "}" : result;
    if (step.formula().startsWith(SOLVE)) {
      return new Line(
          entry,
          numbers + "\\,{:}\\quad",
          step.symbol() + (Digits.isShort(entry.value()) ? " = " : " \\approx ") + shown);
    }
    if (step.formula().contains("\\le ")) {
      return new Line(
          entry,
          symbols + "\\,{:}\\quad",
          numbers + ",\\ \\text{so }" + step.symbol() + " = " + shown);
    }
    String formula = symbols.equals(step.symbol()) ? symbols : step.symbol() + " = " + symbols;
    String equals = !step.isMeasured() || Digits.isShort(entry.value()) ? " = " : " \\approx ";
    return new Line(
        entry,
        formula,
        numbers.equals(result)
            ? "= " + shown
            : numbers.equals(symbols)
                ? equals.strip() + " " + shown
                : "= " + numbers + equals + shown);
  }

  private static Entry operand(List<Entry> entries, int before, String id) {
    Entry operand = Pass.latest(entries, before, id);
    if (operand == null) {
      throw new IllegalStateException(
          "A formula uses <" + id + "> before the algorithm reports it");
    }
    return operand;
  }

  private static String fill(String formula, Function<String, String> texOf) {
    return OPERAND
        .matcher(formula)
        .replaceAll(
            match -> {
              String tex = texOf.apply(match.group(1));
              boolean bracket =
                  needsBrackets(
                      tex, formula.substring(0, match.start()), formula.substring(match.end()));
              return Matcher.quoteReplacement(bracket ? "(" + tex + ")" : tex);
            });
  }

  private static boolean needsBrackets(String tex, String before, String after) {
    if (after.startsWith("^") && (tex.startsWith("-") || tex.contains("^"))) {
      return true;
    }
    boolean opens =
        before.isEmpty() || before.endsWith("(") || before.endsWith("{") || before.equals("|");
    boolean closes = after.isEmpty() || after.startsWith(")") || after.startsWith("}");
    boolean difference = tex.replaceAll("\\(.*\\)", "").contains(" - ");
    return tex.startsWith("-") ? !opens : difference && !(opens && closes);
  }

  private static String number(Entry operand, int digits) {
    if (operand.step().kind() == Step.Kind.RANDOM) {
      return "\\rn{" + Digits.tex(Digits.plain(operand.value(), Math.max(digits, 9))) + "}";
    }
    boolean exact = operand.step().kind() == Step.Kind.EXACT || operand.integer() != null;
    return Digits.tex(exact ? operand.text() : Digits.plain(operand.value(), digits));
  }

  /** A close comparison must not read as 0.8187 < 0.8187. */
  private static int digitsToTellApart(Step step, Function<String, Entry> operands) {
    double[] values =
        OPERAND
            .matcher(step.formula())
            .results()
            .mapToDouble(match -> operands.apply(match.group(1)).value())
            .distinct()
            .sorted()
            .toArray();
    int digits = 4;
    for (int i = 1; i < values.length; i++) {
      double size = Math.min(1, Math.max(Math.abs(values[i]), Math.abs(values[i - 1])));
      digits = Math.max(digits, (int) Math.ceil(-Math.log10((values[i] - values[i - 1]) / size)));
    }
    return Math.min(digits, 12);
  }
}
