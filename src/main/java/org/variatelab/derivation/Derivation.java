package org.variatelab.derivation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.variatelab.density.Density;
import org.variatelab.density.Stretch;
import org.variatelab.density.Wording;
import org.variatelab.derivation.Comparison.Fit;
import org.variatelab.engine.Cause;
import org.variatelab.figure.Figure;
import org.variatelab.formula.Formula;
import org.variatelab.formula.Notation;
import org.variatelab.formula.Piecewise;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.InputException;
import org.variatelab.input.NumberReader;
import org.variatelab.input.Raw;
import org.variatelab.input.Words;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Verdict;
import org.variatelab.method.common.Causes;

/** A student's F(x) and X = F⁻¹(R), each marked piece by piece. Either may be blank. */
public final class Derivation {
  /** The names of the two inputs, which are also the ids of their steps. */
  public static final String CDF = "cdf";

  public static final String INVERSE = "inverse";
  public static final String CDF_LABEL = "Your CDF F(x)";
  public static final String INVERSE_LABEL = "Your generator X = F⁻¹(R)";
  public static final String CDF_HELP = "One piece to a line, as in “x^2/2 for 0 <= x <= 1”.";
  public static final String INVERSE_HELP = "One piece to a line, as in “sqrt(2R) for R <= 1/2”.";

  /**
   * One of the two, marked.
   *
   * @param tex what it was read as, or empty if it is unreadable
   */
  public record Part(Mark mark, String tex, Optional<Figure> figure) {}

  /** What a true piece earns, and why. */
  private record Finding(Verdict verdict, double credit, @Nullable Slip slip, String remark) {}

  private final Density truth;
  private final DecimalMark decimalMark;
  private final Map<String, Part> parts = new LinkedHashMap<>();

  /** By true piece: the student's F, where it has a slip that the inverse may rest on. */
  private final Map<Integer, Formula> slipped = new HashMap<>();

  private Derivation(Density truth, DecimalMark decimalMark) {
    this.truth = truth;
    this.decimalMark = decimalMark;
  }

  /** The parts that were typed, by name. */
  public static Map<String, Part> mark(
      Density truth, String cdf, String inverse, DecimalMark decimalMark) {
    Derivation derivation = new Derivation(truth, decimalMark);
    derivation.add(CDF, cdf);
    derivation.add(INVERSE, inverse);
    return derivation.parts;
  }

  private void add(String name, String typed) {
    if (NumberReader.isBlank(typed)) {
      return;
    }
    boolean isCdf = name.equals(CDF);
    Piecewise own;
    try {
      own =
          Piecewise.read(
              new Raw.Text(typed),
              new Notation(name, isCdf ? Notation.OF_A_DENSITY : "RU", decimalMark));
    } catch (InputException e) {
      parts.put(
          name,
          new Part(
              Mark.of(typed, Verdict.UNREADABLE, null, e.first().message()), "", Optional.empty()));
      return;
    }
    Comparison comparison = isCdf ? new Comparison(new Goal.Cdf(truth), own) : nearer(own);
    List<Finding> findings =
        IntStream.range(0, truth.stretches().size())
            .mapToObj(piece -> finding(comparison, piece))
            .toList();
    String tex = isCdf ? own.tex("F(x)", "x") : own.tex("X", "R");
    parts.put(
        name,
        new Part(
            summed(typed, findings, comparison.goal()),
            tex,
            Optional.of(Overlay.of(comparison.goal(), own))));
  }

  /** The way round, with R or with 1 − R, that the student seems to have taken. */
  private Comparison nearer(Piecewise own) {
    Comparison direct = new Comparison(new Goal.Inverse(truth, false), own);
    Comparison mirrored = new Comparison(new Goal.Inverse(truth, true), own);
    if (Math.abs(direct.agreeing() - mirrored.agreeing()) > 3) {
      return direct.agreeing() > mirrored.agreeing() ? direct : mirrored;
    }
    // With nothing right either way, a falling formula was meant for 1 − R, unless it has a plainer
    // fault.
    Optional<Cause> plain =
        Slip.inInverse(direct.goal(), 0, direct.formulasFor(0).get(0)).map(Slip::cause);
    Formula first = own.pieces().get(0).formula();
    boolean explained =
        plain.isPresent() && Set.of(Causes.WRONG_ROOT, Causes.SIGN).contains(plain.get());
    return direct.agreeing() <= 3 && !explained && first.at(0.02) < first.at(0.01)
        ? mirrored
        : direct;
  }

  private Finding finding(Comparison comparison, int piece) {
    boolean isCdf = comparison.goal() instanceof Goal.Cdf;
    Fit fit = comparison.fits().get(piece);
    if (fit.compareTo(Fit.ROUNDED) <= 0) {
      return new Finding(fit == Fit.EXACT ? Verdict.CORRECT : Verdict.ROUNDED, 1, null, "");
    }
    if (!isCdf && followsFromSlip(comparison, piece)) {
      return new Finding(Verdict.CARRIED, 1, null, "");
    }
    if (fit == Fit.WRONG_BREAK) {
      Slip slip = isCdf ? Slip.WRONG_BREAK_IN_X : Slip.WRONG_BREAK_IN_R;
      return new Finding(Verdict.MISTAKE, 0.5, slip, slip.explanation());
    }
    if (fit == Fit.MISSING) {
      return new Finding(Verdict.WRONG, 0, null, "You give no formula for some or all of it.");
    }
    Formula meant = comparison.formulasFor(piece).get(0);
    Optional<Slip> slip =
        isCdf
            ? Slip.inCdf(comparison.goal(), piece, meant)
            : Slip.inInverse(comparison.goal(), piece, meant);
    if (isCdf
        && slip.filter(named -> named.isWorthCarrying(comparison.goal(), piece)).isPresent()) {
      slipped.put(piece, meant);
    }
    String check =
        isCdf
            ? "Differentiate your F: that must give the density back."
            : "Put your X into F: that must give R back.";
    return slip.map(named -> new Finding(Verdict.MISTAKE, 0, named, named.explanation()))
        .orElseGet(
            () -> new Finding(Verdict.WRONG, 0, null, "This is not the right function. " + check));
  }

  /** Whether one of their formulas for X undoes their own, slipped F. */
  private boolean followsFromSlip(Comparison comparison, int piece) {
    Formula cdf = slipped.get(piece);
    return cdf != null
        && comparison.formulasFor(piece).stream()
            .anyMatch(inverse -> Slip.undoes(inverse, cdf, new Goal.Cdf(truth).probes(piece)));
  }

  private Mark summed(String typed, List<Finding> findings, Goal goal) {
    double credit = findings.stream().mapToDouble(Finding::credit).average().orElseThrow();
    List<Integer> faulty =
        IntStream.range(0, findings.size())
            .filter(i -> findings.get(i).credit() < 1)
            .boxed()
            .toList();
    if (faulty.isEmpty()) {
      return right(
          typed,
          findings.stream().map(Finding::verdict).max(Comparator.naturalOrder()).orElseThrow(),
          goal);
    }
    Slip named =
        faulty.stream()
            .flatMap(i -> Stream.ofNullable(findings.get(i).slip()))
            .findFirst()
            .orElse(null);
    Map<String, List<String>> places = new LinkedHashMap<>();
    faulty.forEach(
        i ->
            places
                .computeIfAbsent(findings.get(i).remark(), remark -> new ArrayList<>())
                .add(range(i)));
    String feedback =
        places.entrySet().stream()
            .map(
                each ->
                    findings.size() == 1
                        ? each.getKey()
                        : "Look at x from "
                            + Words.series(each.getValue(), "and from")
                            + ". "
                            + each.getKey())
            .collect(Collectors.joining(" "));
    return new Mark(
        typed,
        named == null ? Verdict.WRONG : Verdict.MISTAKE,
        named == null ? null : named.cause(),
        feedback + (faulty.size() < findings.size() ? " The rest is sound." : ""),
        OptionalDouble.empty(),
        credit);
  }

  private static Mark right(String typed, Verdict verdict, Goal goal) {
    if (verdict == Verdict.CARRIED) {
      return Mark.of(
          typed, verdict, null, "This rightly inverts your own F. A slip costs only once.");
    }
    if (goal instanceof Goal.Inverse inverse && inverse.mirrored()) {
      return Mark.of(
          typed,
          Verdict.CONVENTION,
          Causes.LN_R,
          "This solves F(X) = 1 − R, which gives the same distribution.");
    }
    return Mark.of(
        typed,
        verdict,
        null,
        verdict == Verdict.CORRECT
            ? "This agrees with the true function on every piece."
            : "This is right but for the rounding of its constants.");
  }

  private String range(int piece) {
    Stretch stretch = truth.stretches().get(piece);
    return Wording.place(stretch.from()) + " to " + Wording.place(stretch.to());
  }
}
