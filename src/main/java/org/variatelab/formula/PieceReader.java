package org.variatelab.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.variatelab.formula.RangeReader.Range;
import org.variatelab.input.InputException;
import org.variatelab.input.Limits;
import org.variatelab.input.Raw;

/** Reads the pieces of one function, and puts them in order. */
final class PieceReader {
  private static final Pattern LABEL =
      Pattern.compile("^ *(?:(?i:(pdf|cdf)) *[:=]?|([A-Za-zλ][^=<>,]{0,12}?) *=) *");
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)[,:]? *(?<![a-z])(?:(?:for|if|when|where|on|over|with)(?![a-z])|(?=from |between"
              + " |otherwise|else))");
  private static final List<Pattern> SEPARATORS =
      Stream.of(
              "(?<!\\d),|,(?!\\d)|:",
              "\\t| {2,}(?![-+*/<>= ])",
              ",(?=[^,]*$)",
              " (?=[^ <>]+ *[<>])")
          .map(Pattern::compile)
          .toList();

  private final Notation notation;
  private final List<Piece> pieces = new ArrayList<>();
  private final Set<Boolean> kinds = new HashSet<>();

  private boolean zeroElsewhere;

  PieceReader(Notation notation) {
    this.notation = notation;
  }

  Piecewise read(List<Raw> lines) {
    for (int i = 0; i < lines.size(); i++) {
      try {
        add(lines.get(i));
      } catch (InputException e) {
        throw notation.fault(
            (lines.size() > 1 ? "Piece " + (i + 1) + ": " : "") + e.first().message());
      }
    }
    if (kinds.size() > 1) {
      throw notation.fault(
          "Some pieces are a density f and some a CDF F. Give them all the same way.");
    }
    if (pieces.isEmpty()) {
      throw notation.fault("There is no piece. Give a formula and its range.");
    }
    return new Piecewise(inOrder(), kinds.contains(true), zeroElsewhere);
  }

  private void add(Raw line) {
    if (line instanceof Raw.Group group) {
      addObject(group);
    } else if (line instanceof Raw.Text typed
        && typed.text().length() <= 2 * Limits.FORMULA_LENGTH) {
      addLine(
          unlabelled(
                  Notation.fold(typed.text())
                      .replaceFirst("(?i)\\bo[./]w\\b\\.?", "otherwise")
                      .replaceFirst("(?i)^ *zero\\b", "0"))
              .strip()
              .replaceFirst("[,.]$", ""));
    } else {
      throw notation.fault(
          "A piece is one formula of at most "
              + Limits.FORMULA_LENGTH
              + " characters, and its range.");
    }
  }

  private void addObject(Raw.Group group) {
    String field = notation.field();
    group.allowOnly(field, List.of("from", "to", "pdf", "cdf"));
    boolean cumulative = group.members().containsKey("cdf");
    if (cumulative == group.members().containsKey("pdf")
        || group.text(field, "from").isBlank()
        || group.text(field, "to").isBlank()) {
      throw notation.fault(
          "Give “from”, “to”, and either “pdf” or “cdf”. An end may be “inf” or “-inf”.");
    }
    kinds.add(cumulative);
    keep(
        Formula.read(group.text(field, cumulative ? "cdf" : "pdf"), notation),
        End.read(group.text(field, "from"), notation),
        End.read(group.text(field, "to"), notation));
  }

  /** Takes off "f(x) =" or "X = F^-1(R) =", and notes whether it names a CDF. */
  private String unlabelled(String line) {
    Matcher label = LABEL.matcher(line);
    if (!label.find() || KEYWORD.matcher(label.group()).find()) {
      return line;
    }
    String name = label.group(1) == null ? label.group(2) : label.group(1);
    if (name.matches("(?i:pdf|cdf)|[fF](?![^(]*\\^).*")) {
      kinds.add(name.startsWith("F") || name.equalsIgnoreCase("cdf"));
    }
    return unlabelled(line.substring(label.end()));
  }

  private void addLine(String line) {
    Optional<MatchResult> gap =
        KEYWORD.matcher(line).results().findFirst().or(() -> separator(line));
    Formula formula =
        Formula.read(gap.map(found -> line.substring(0, found.start())).orElse(line), notation);
    String where = gap.map(found -> line.substring(found.end()).strip()).orElse("");
    if (where.matches("(?i)otherwise|else(?:where)?")) {
      addRest(formula);
      return;
    }
    if (gap.isEmpty()) {
      keep(formula, End.BELOW_ALL, End.ABOVE_ALL);
      return;
    }
    Stream.of(where.split(" or ", -1))
        .map(new RangeReader(notation)::read)
        .forEach(range -> addRange(formula, range));
  }

  private void addRange(Formula formula, Range range) {
    // After "x <= 1", the range "x <= 2" goes on from 1.
    End reached = pieces.isEmpty() ? End.BELOW_ALL : pieces.get(pieces.size() - 1).to();
    boolean goesOn = !range.from().isFinite() && reached.value() < range.to().value();
    keep(formula, goesOn ? reached : range.from(), range.to());
  }

  private static Optional<MatchResult> separator(String line) {
    Matcher range = Pattern.compile("[<>]| to | in |[\\[(][^()\\[\\]]*(?:, |;)").matcher(line);
    if (!range.find()) {
      return Optional.empty();
    }
    return SEPARATORS.stream()
        .flatMap(separator -> separator.matcher(line).results())
        .filter(found -> found.start() < range.start())
        .findFirst()
        .or(
            () ->
                Pattern.compile(" (?=[\\[(][^()\\[\\]]*[\\])]$)")
                    .matcher(line)
                    .results()
                    .findFirst());
  }

  /** "0 otherwise" goes without saying. Any other formula takes the side that is left. */
  private void addRest(Formula formula) {
    if (formula.size() == 1 && formula.at(1) == 0) {
      zeroElsewhere = true;
      return;
    }
    End last =
        pieces.stream()
            .map(Piece::to)
            .max(Comparator.comparingDouble(End::value))
            .orElse(End.BELOW_ALL);
    End first =
        pieces.stream()
            .map(Piece::from)
            .min(Comparator.comparingDouble(End::value))
            .orElse(End.ABOVE_ALL);
    keep(formula, last.isFinite() ? last : End.BELOW_ALL, last.isFinite() ? End.ABOVE_ALL : first);
  }

  private void keep(Formula formula, End from, End to) {
    if (!(from.value() < to.value())) {
      throw notation.fault(
          "Its range is empty. The lower end comes first, and must be below the upper one.");
    }
    if (pieces.size() == Limits.PIECES) {
      throw notation.fault("There are too many pieces: the limit is " + Limits.PIECES + ".");
    }
    pieces.add(new Piece(formula, from, to));
  }

  private List<Piece> inOrder() {
    List<Piece> sorted =
        pieces.stream().sorted(Comparator.comparingDouble(piece -> piece.from().value())).toList();
    for (int i = 1; i < sorted.size(); i++) {
      double end = sorted.get(i - 1).to().value();
      double start = sorted.get(i).from().value();
      if (end > start && !(end - start <= 1e-14 * Math.abs(start) && Double.isFinite(start))) {
        int one = pieces.indexOf(sorted.get(i - 1)) + 1;
        int other = pieces.indexOf(sorted.get(i)) + 1;
        throw notation.fault(
            "Pieces %d and %d overlap. Give each a range of its own, as in “for 0 <= %s <= 1”."
                .formatted(Math.min(one, other), Math.max(one, other), notation.variable()));
      }
    }
    return sorted;
  }
}
