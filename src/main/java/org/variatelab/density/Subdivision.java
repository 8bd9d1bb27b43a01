package org.variatelab.density;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Cuts a range into cells that the quadrature rule gets right. Panels halve towards a finite end
 * and double towards an infinite one. Their areas then form a geometric series, which gives the
 * rest.
 */
final class Subdivision {
  private static final int MOST_HALVINGS = 100;
  private static final int MOST_DOUBLINGS = 130;
  private static final double DIVERGES = 0.9999;
  private static final double NEGLIGIBLE = 1e-18;

  /** Nearer to an end than this share of its size, a double is too coarse. */
  private static final double CLOSEST = 1e-9;

  private final DoubleUnaryOperator f;
  private final int parts;
  private final double tolerance;
  private final List<Cell> cells = new ArrayList<>();

  private Subdivision(DoubleUnaryOperator f, int parts, double tolerance) {
    this.f = f;
    this.parts = parts;
    this.tolerance = tolerance;
  }

  /**
   * The cells in order. One with an infinite or undefined area says that the whole has.
   *
   * @param parts how many cells each panel starts with
   */
  static List<Cell> of(DoubleUnaryOperator f, double from, double to, int parts, double tolerance) {
    Subdivision all = new Subdivision(f, parts, tolerance);
    // Poles and kinks are common at 0, so it is treated as an end.
    if (from < 0 && to > 0) {
      all.cover(from, 0);
      all.cover(0, to);
    } else {
      all.cover(from, to);
    }
    all.cells.sort(Comparator.comparingDouble(Cell::low).thenComparingDouble(Cell::high));
    return all.cells;
  }

  private void cover(double from, double to) {
    if (Double.isFinite(from) && Double.isFinite(to)) {
      walk(from, (to - from) / 2, false);
      walk(to, (from - to) / 2, false);
    } else {
      double anchor = Double.isFinite(from) ? from : to;
      double offset = Math.max(1, Math.abs(anchor) / 1024) * (Double.isFinite(from) ? 1 : -1);
      walk(anchor, offset, false);
      walk(anchor, offset, true);
    }
  }

  private void walk(double anchor, double firstOffset, boolean outwards) {
    double offset = firstOffset;
    double total = 0;
    double before = 0;
    double latest = 0;
    for (int panels = 0; panels < 2 || goesOn(panels, anchor, offset, outwards); panels++) {
      if (total != 0 && Math.abs(before) + Math.abs(latest) < NEGLIGIBLE * Math.abs(total)) {
        break;
      }
      double next = outwards ? offset * 2 : offset / 2;
      int kept = cells.size();
      double area = panel(anchor + Math.min(offset, next), anchor + Math.max(offset, next));
      // Where nothing is left, a formula such as x^9 e^-x overflows into NaN.
      boolean spent = panels > 8 && Math.abs(latest) <= 1e-13 * Math.abs(total);
      if (!Double.isFinite(area)) {
        if (!spent) {
          return;
        }
        cells.subList(kept, cells.size()).clear();
        break;
      }
      before = latest;
      latest = area;
      total += area;
      offset = next;
    }
    addRest(anchor, offset, outwards, latest, before);
  }

  private static boolean goesOn(int panels, double anchor, double offset, boolean outwards) {
    return outwards
        ? panels < MOST_DOUBLINGS
        : panels < MOST_HALVINGS && Math.abs(offset) > CLOSEST * Math.abs(anchor);
  }

  private void addRest(
      double anchor, double offset, boolean outwards, double latest, double before) {
    double ratio = latest / before;
    double area = 0;
    if (Math.abs(latest) > NEGLIGIBLE && ratio > 0) {
      area = ratio < DIVERGES ? latest * ratio / (1 - ratio) : latest * Double.POSITIVE_INFINITY;
    }
    double power = Math.log(ratio) / Math.log(outwards ? 2 : 0.5);
    cells.add(
        new Cell.Rest(
            anchor + offset,
            outwards ? offset * Double.POSITIVE_INFINITY : anchor,
            area,
            anchor,
            power));
  }

  private double panel(double low, double high) {
    double area = 0;
    for (int i = 0; i < parts && Double.isFinite(area); i++) {
      double from = low + (high - low) * i / parts;
      double to = i + 1 == parts ? high : low + (high - low) * (i + 1) / parts;
      area += refine(from, to, Solver.area(f, from, to));
    }
    return area;
  }

  private double refine(double low, double high, double whole) {
    double middle = (low + high) / 2;
    double left = Solver.area(f, low, middle);
    double right = Solver.area(f, middle, high);
    double error = Math.abs(left + right - whole);
    if (Double.isFinite(error)
        && error > 1e-14 + tolerance * Math.abs(whole)
        && high - low > 2_000 * Math.ulp(middle)) {
      return refine(low, middle, left) + refine(middle, high, right);
    }
    cells.add(new Cell.Smooth(low, middle, left));
    cells.add(new Cell.Smooth(middle, high, right));
    return left + right;
  }
}
