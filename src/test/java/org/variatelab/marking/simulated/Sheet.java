package org.variatelab.marking.simulated;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.variatelab.marking.simulated.Box.Kind;
import org.variatelab.marking.simulated.Student.Freedom;

/**
 * One student's work on one problem. Each method that fills a box returns the value from which the
 * student goes on. The sheet notes every wrong rule and convention that the work asks about, so a
 * problem lists them only by using them.
 */
final class Sheet {
  final Map<String, Box> boxes = new LinkedHashMap<>();
  final Set<String> mistakes = new LinkedHashSet<>();
  final Set<String> conventions = new LinkedHashSet<>();
  final Set<String> ways = new LinkedHashSet<>();

  private final Draw draw;
  private final Student student;
  private final String rule;
  private final int from;
  private final Map<String, BigDecimal> slips;
  private final Map<String, Double> shared = new HashMap<>();
  private final List<Integer> rowStarts = new ArrayList<>();
  private double[] memory;
  private String lastKey = "";
  private int asides;
  private int next;
  private int used;
  private boolean stopped;

  /**
   * An empty sheet.
   *
   * @param rule the one mistake or convention to follow, or empty
   * @param from the first row in which it is followed
   * @param slips what is written, by key, in place of what the student worked out
   */
  Sheet(Draw draw, Student student, String rule, int from, Map<String, BigDecimal> slips) {
    this.draw = draw;
    this.student = student;
    this.rule = rule;
    this.from = from;
    this.slips = slips;
  }

  Sheet work(Problem problem) {
    while (rows() < problem.rows() && !stopped) {
      rowStarts.add(next);
      problem.row().accept(this);
    }
    return this;
  }

  int rows() {
    return rowStarts.size();
  }

  int used() {
    return used;
  }

  /** How many random numbers came before this row, or −1 if there is no such row. */
  int start(int row) {
    return row <= rows() ? rowStarts.get(row - 1) : -1;
  }

  double firstNumberOf(int row) {
    return draw.number(start(row));
  }

  double r() {
    used = Math.max(used, next + 1);
    return draw.number(next++);
  }

  /** Makes the last random number the next one too. */
  void putBack() {
    next--;
  }

  /** Makes this row the last. */
  void stop() {
    stopped = true;
  }

  /** What one row leaves for the next: the same array each time. */
  double[] memory(double... atFirst) {
    if (memory == null) {
      memory = atFirst.clone();
    }
    return memory;
  }

  /**
   * Whether the student makes this mistake. Its name is the expected cause, then a variant after a
   * slash if it has several, then a star if it can be named only where the working is shown.
   */
  boolean errs(String mistake) {
    mistakes.add(mistake);
    return rows() >= from && rule.equals(mistake);
  }

  boolean follows(String convention) {
    conventions.add(convention);
    return rows() >= from && rule.equals(convention);
  }

  /** Whether the student takes this other order of the arithmetic. */
  boolean prefers(String order) {
    return takes(order, Freedom.ORDERS, 0.4);
  }

  boolean takes(String way, Freedom needed, double chance) {
    boolean taken = student.freedom().compareTo(needed) >= 0 && student.leaning(way) < chance;
    if (taken) {
      ways.add(way);
    }
    return taken;
  }

  boolean readsTables() {
    return takes("printed table", Freedom.SHORTCUTS, 0.4);
  }

  double pi() {
    if (takes("pi 3.14", Freedom.SHORTCUTS, 0.2)) {
      return 3.14;
    }
    if (takes("pi 22/7", Freedom.SHORTCUTS, 0.2)) {
      return 22.0 / 7;
    }
    return takes("pi 3.1416", Freedom.SHORTCUTS, 0.25) ? 3.1416 : Math.PI;
  }

  double exp(double power) {
    return takes("e 2.718", Freedom.SHORTCUTS, 0.3) ? Math.pow(2.718, power) : Math.exp(power);
  }

  double ln(double value) {
    return errs("log10") ? Math.log10(value) : Math.log(value);
  }

  /** A value that has no box, but that the student may jot down. */
  double aside(double value) {
    return shortens(lastKey + "+" + asides++) ? student.habit().write(value).doubleValue() : value;
  }

  /** The same, unless its difference from a given number would keep under two digits. */
  double asideNear(double given, double value) {
    double jotted = aside(value);
    double twoDigits = 10 * student.habit().write(value).ulp().doubleValue();
    return Habit.clean(Math.abs(given - jotted)) < twoDigits ? value : jotted;
  }

  /** The answer of some work whose boxes stay empty. */
  double onScrap(Consumer<Sheet> work) {
    Set<String> before = Set.copyOf(boxes.keySet());
    work.accept(this);
    double answer = boxes.get(lastKey).value();
    boxes.keySet().retainAll(before);
    return aside(answer);
  }

  /** Work that all rows share, which is done and written once. */
  double once(String name, DoubleSupplier work) {
    if (!shared.containsKey(name)) {
      shared.put(name, work.getAsDouble());
    }
    return shared.get(name);
  }

  double setup(String id, double value) {
    return once(id, () -> real(id, value));
  }

  double real(String id, double value) {
    return fill(id, Kind.REAL, false, value, student.habit().write(value), shortens(key(id)));
  }

  double answer(String id, double value) {
    return fill(id, Kind.REAL, true, value, student.habit().write(value), shortens(key(id)));
  }

  /** A given number, or an exact difference of given numbers, which nobody shortens. */
  double exact(String id, double value) {
    return fill(id, Kind.REAL, false, value, Habit.decimal(value), true);
  }

  /** A difference, which is shortened only if it is longer than a given number. */
  double difference(String id, double value) {
    BigDecimal full = Habit.decimal(value);
    return full.scale() > 4
        ? real(id, value)
        : fill(id, Kind.REAL, false, value, Habit.padded(full), true);
  }

  /** The nearest entry of a table that is printed to so many decimals. */
  double printed(String id, double value, int decimals) {
    BigDecimal entry = Habit.decimal(value).setScale(decimals, RoundingMode.HALF_UP);
    return fill(id, Kind.REAL, false, entry.doubleValue(), entry, true);
  }

  int count(String id, double value) {
    return (int) fill(id, Kind.COUNT, false, value, Habit.decimal(value), true);
  }

  double countAnswer(String id, double value) {
    return fill(id, Kind.COUNT, true, value, Habit.decimal(value), true);
  }

  double integer(String id, double value) {
    return fill(id, Kind.INTEGER, false, value, Habit.decimal(value), true);
  }

  double integerAnswer(String id, double value) {
    return fill(id, Kind.INTEGER, true, value, Habit.decimal(value), true);
  }

  boolean decide(String id, boolean yes) {
    return fill(id, Kind.DECISION, false, yes ? 1 : 0, BigDecimal.valueOf(yes ? 1 : 0), true) == 1;
  }

  private double fill(
      String id, Kind kind, boolean answer, double value, BigDecimal written, boolean asWritten) {
    lastKey = key(id);
    asides = 0;
    BigDecimal slip = slips.get(lastKey);
    Box box =
        slip == null
            ? new Box(rows(), lastKey, kind, answer, value, written)
            : new Box(rows(), lastKey, kind, answer, slip.doubleValue(), slip);
    boxes.put(lastKey, box);
    return asWritten ? box.written().doubleValue() : Habit.clean(box.value());
  }

  private boolean shortens(String place) {
    return student.leaning(place) < student.habit().share();
  }

  private String key(String id) {
    return rows() + "." + id;
  }
}
