package org.variatelab.derivation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.variatelab.density.Density;
import org.variatelab.engine.Decimals;
import org.variatelab.formula.End;
import org.variatelab.formula.Formula;
import org.variatelab.formula.Piece;
import org.variatelab.formula.Piecewise;

/** A student's pieces laid over the true ones. */
final class Comparison {
  private static final double SAME = 1e-6;
  static final double MOST_PLAY = 0.03;

  /** How a true piece is met, from best to worst. */
  enum Fit {
    EXACT,
    ROUNDED,
    WRONG_BREAK,
    MISSING,
    WRONG
  }

  private final Goal goal;
  private final Piecewise own;
  private final List<Fit> fits = new ArrayList<>();
  private int agreeing;

  Comparison(Goal goal, Piecewise typed) {
    this.goal = goal;
    this.own =
        new Piecewise(
            typed.pieces().stream()
                .map(
                    piece -> new Piece(piece.formula(), snapped(piece.from()), snapped(piece.to())))
                .toList(),
            false,
            typed.zeroElsewhere());
    for (int piece = 0; piece < goal.truth().stretches().size(); piece++) {
      fits.add(
          DoubleStream.of(goal.probes(piece))
              .mapToObj(this::inside)
              .max(Comparator.naturalOrder())
              .orElse(Fit.EXACT));
    }
    for (double argument : betweenBreaks()) {
      worsen(goal.pieceOf(argument), between(argument));
    }
    for (int i = 0; i < own.pieces().size(); i++) {
      Piece before = typed.pieces().get(i);
      Piece after = own.pieces().get(i);
      if (Math.abs(before.from().value() - after.from().value()) > 1e-9
          || Math.abs(before.to().value() - after.to().value()) > 1e-9) {
        worsen(0, Fit.ROUNDED);
      }
    }
  }

  Goal goal() {
    return goal;
  }

  /** One for each true piece. */
  List<Fit> fits() {
    return fits;
  }

  /** At how many points one of the student's formulas gives the right value. */
  int agreeing() {
    return agreeing;
  }

  /** What the student meant for a true piece: the formula whose range covers most of it. */
  Draft draftFor(int piece) {
    double[] probes = goal.probes(piece);
    return new Draft(
        goal,
        piece,
        Collections.max(
            own.pieces(),
            Comparator.comparingLong(each -> DoubleStream.of(probes).filter(each::holds).count())));
  }

  /**
   * Whether there are more formulas than the pieces need, so that a right one in a wrong place may
   * be luck.
   */
  boolean hasSpareFormulas() {
    double[] probes =
        IntStream.range(0, fits.size())
            .boxed()
            .flatMapToDouble(piece -> DoubleStream.of(goal.probes(piece)))
            .toArray();
    return own.pieces().stream()
            .filter(each -> !Samples.isConstant(Samples.map(probes, each.formula()::at)))
            .count()
        > fits.size() + 1;
  }

  /** Whether some formula that is no copy is right for a true piece, whatever its range. */
  boolean hasMoreThanCopies(int piece) {
    return own.pieces().stream()
        .map(each -> new Draft(goal, piece, each))
        .anyMatch(draft -> draft.isRight() && !draft.isCopy());
  }

  Piecewise own() {
    return own;
  }

  private void worsen(int piece, Fit fit) {
    fits.set(piece, Collections.max(List.of(fits.get(piece), fit)));
  }

  private Fit inside(double argument) {
    double expected = goal.expected(argument);
    Optional<Piece> active = own.pieceAt(argument);
    Fit direct =
        active.map(piece -> fit(goal, piece.formula(), argument, expected)).orElse(Fit.MISSING);
    Fit best =
        own.pieces().stream()
            .map(piece -> fit(goal, piece.formula(), argument, expected))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    agreeing += best == Fit.WRONG ? 0 : 1;
    return direct.compareTo(Fit.ROUNDED) <= 0 || best == Fit.WRONG ? direct : Fit.WRONG_BREAK;
  }

  /** Outside the distribution's range a student need say nothing, but what they say must hold. */
  private Fit between(double argument) {
    boolean within =
        goal instanceof Goal.Inverse
            || goal.truth().stretches().stream()
                .anyMatch(stretch -> stretch.piece().holds(argument));
    if (within) {
      return inside(argument);
    }
    if (own.zeroElsewhere() && own.pieceAt(argument).isEmpty() && goal.expected(argument) > 0) {
      return Fit.WRONG_BREAK;
    }
    Optional<Piece> active = own.pieceAt(argument).filter(piece -> isStated(piece, argument));
    Fit fit =
        active
            .map(piece -> fit(goal, piece.formula(), argument, goal.expected(argument)))
            .orElse(Fit.EXACT);
    return fit == Fit.WRONG ? Fit.WRONG_BREAK : fit;
  }

  /** A formula with no end on that side is taken to stop where the distribution does. */
  private boolean isStated(Piece piece, double x) {
    Density truth = goal.truth();
    boolean constant = piece.formula().at(x) == piece.formula().at(x + 1);
    return constant
        || (x < truth.quantile(0)
            ? piece.from().isFinite()
            : x <= truth.quantile(1) || piece.to().isFinite() || piece.from().isFinite());
  }

  static Fit fit(Goal goal, Formula formula, double argument, double expected) {
    double miss = Math.abs(formula.at(argument) - expected);
    double scale = goal.scale(expected);
    if (miss <= SAME * scale) {
      return Fit.EXACT;
    }
    return miss <= Math.min(formula.play(argument), MOST_PLAY * scale) ? Fit.ROUNDED : Fit.WRONG;
  }

  /**
   * A point in every stretch between the student's breaks and the true ones, and one past each end.
   */
  private List<Double> betweenBreaks() {
    double[] all =
        DoubleStream.concat(
                goal.breaks().stream().mapToDouble(x -> x),
                own.pieces().stream()
                    .flatMapToDouble(
                        piece -> DoubleStream.of(piece.from().value(), piece.to().value())))
            .filter(Double::isFinite)
            .sorted()
            .distinct()
            .toArray();
    List<Double> points = new ArrayList<>();
    IntStream.range(1, all.length).forEach(i -> points.add((all[i - 1] + all[i]) / 2));
    if (all.length > 0) {
      double width = (goal.argument(0.9) - goal.argument(0.1)) / 2;
      points.addAll(List.of(all[0] - Math.abs(width), all[all.length - 1] + Math.abs(width)));
    }
    return points.stream().filter(goal::admits).toList();
  }

  /** 0.33 and 0.67 stand for breaks at thirds. */
  private End snapped(End end) {
    if (!end.isFinite()) {
      return end;
    }
    BigDecimal typed = Decimals.shortest(end.value());
    boolean mayBeRounded = end.tex().matches("-?\\d+\\.\\d{2,}");
    double unit =
        mayBeRounded
            ? Math.pow(
                10, -Math.max(typed.scale(), end.tex().length() - end.tex().indexOf('.') - 1))
            : 0;
    return goal.breaks().stream()
        .filter(
            truth -> Math.abs(truth - end.value()) <= Math.max(0.7 * unit, 1e-9 * Math.abs(truth)))
        .findFirst()
        .map(truth -> new End(truth, end.tex()))
        .orElse(end);
  }
}
