package org.variatelab.formula;

/** A formula, and the range over which it holds. */
public record Piece(Formula formula, End from, End to) {

  public boolean holds(double x) {
    return x >= from.value() && x <= to.value();
  }

  String rangeTex(String variable, boolean first) {
    if (!from.isFinite()) {
      return variable + " \\le " + to.tex();
    }
    return to.isFinite()
        ? from.tex() + (first ? " \\le " : " \\lt ") + variable + " \\le " + to.tex()
        : variable + (first ? " \\ge " : " \\gt ") + from.tex();
  }
}
