package org.variatelab.engine;

/**
 * A named line of an algorithm. Two branches may each have a step with the same id.
 *
 * @param id stored with students' work, so it never changes
 * @param label plain text that names the step without giving away its formula
 * @param symbol TeX for the step's value
 * @param formula TeX in which {@code <id>} stands for the latest value of that step, and {@code *}
 *     for a product
 * @param why one line of explanation, with mathematics between \( and \)
 * @param detour whether most people reach the result without this value
 * @param difference whether it only subtracts numbers that were given, so that nobody shortens it
 */
public record Step(
    String id,
    Kind kind,
    Scope scope,
    String label,
    String symbol,
    String formula,
    String why,
    boolean detour,
    boolean difference) {

  public Step(
      String id,
      Kind kind,
      Scope scope,
      String label,
      String symbol,
      String formula,
      String why,
      boolean detour) {
    this(id, kind, scope, label, symbol, formula, why, detour, false);
  }

  /** The step under which each random number is recorded. */
  public static final Step DRAW =
      new Step("r", Kind.RANDOM, Scope.ONCE, "R", "\\rn{R}", "", "", false);

  /** What sort of value a step has, which decides how it is shown and marked. */
  public enum Kind {
    RANDOM,
    /** A parameter or a table entry. */
    GIVEN,
    /** A value that some people write down and round, but that the trace does not show. */
    ASIDE,
    /** A measurement, which may be rounded. */
    REAL,
    /** A count or a lookup, which may not. */
    EXACT,
    /** A whole number that may have more digits than a double holds. */
    INTEGER,
    /**
     * A round of a search. It is traced but has no box, because the search mends any slip in it.
     */
    GUESS,
    /** Yes or no, held as 1 or 0. */
    DECISION
  }

  /** How often a step occurs. */
  public enum Scope {
    ONCE,
    /** The same for every variate, so a student works it out only once. */
    SETUP,
    REPEATED
  }

  public static Step given(String id, String symbol) {
    return new Step(id, Kind.GIVEN, Scope.ONCE, id, symbol, "", "", true);
  }

  public static Step aside(String id) {
    return aside(id, "");
  }

  public static Step aside(String id, String symbol) {
    return new Step(id, Kind.ASIDE, Scope.ONCE, id, symbol, "", "", false);
  }

  public static Step real(String id, String label, String symbol, String formula, String why) {
    return new Step(id, Kind.REAL, Scope.ONCE, label, symbol, formula, why, false);
  }

  public static Step exact(String id, String label, String symbol, String formula, String why) {
    return new Step(id, Kind.EXACT, Scope.ONCE, label, symbol, formula, why, false);
  }

  public static Step integer(String id, String label, String symbol, String formula, String why) {
    return new Step(id, Kind.INTEGER, Scope.ONCE, label, symbol, formula, why, false);
  }

  public static Step guess(String id, String label, String symbol, String formula, String why) {
    return new Step(id, Kind.GUESS, Scope.REPEATED, label, symbol, formula, why, false);
  }

  public static Step decision(String id, String label, String formula, String why) {
    return new Step(id, Kind.DECISION, Scope.ONCE, label, "", formula, why, false);
  }

  /** The finished variate of a continuous distribution. */
  public static Step variate(String formula, String why) {
    return real("x", "Variate X", "\\vx{X}", formula, why);
  }

  public Step setup() {
    return new Step(id, kind, Scope.SETUP, label, symbol, formula, why, detour, difference);
  }

  public Step repeated() {
    return new Step(id, kind, Scope.REPEATED, label, symbol, formula, why, detour, difference);
  }

  public Step asDetour() {
    return new Step(id, kind, scope, label, symbol, formula, why, true, difference);
  }

  public Step asDifference() {
    return new Step(id, kind, scope, label, symbol, formula, why, detour, true);
  }

  /** Whether this is a line of the working: traced, and open to a student's own value. */
  public boolean isWorked() {
    return kind == Kind.REAL || kind == Kind.EXACT || kind == Kind.INTEGER || kind == Kind.DECISION;
  }

  /** Whether a trace has a line for it. */
  public boolean isTraced() {
    return isWorked() || kind == Kind.GUESS;
  }

  /** Whether a person writes it to so many digits, and not exactly. */
  public boolean isMeasured() {
    return kind == Kind.REAL || kind == Kind.GUESS;
  }
}
