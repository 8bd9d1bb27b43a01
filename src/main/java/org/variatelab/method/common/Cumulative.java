package org.variatelab.method.common;

import java.math.BigDecimal;
import java.util.List;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Parameter;
import org.variatelab.input.InputException;
import org.variatelab.input.TypedNumber;
import org.variatelab.input.Words;

/** The running totals of a table's probabilities. Rows count from 1, and the total at 0 is 0. */
public final class Cumulative {
  /** Lets through thirds that a program wrote as 0.3333333333333333. */
  public static final double SLACK_IN_SUM = 1e-9;

  private final double[] totals;
  private final double[] shares;

  private final boolean equalShares;

  private Cumulative(int rows, boolean equalShares) {
    this.equalShares = equalShares;
    totals = new double[rows + 1];
    shares = new double[rows + 1];
  }

  public static Cumulative ofEqualShares(int rows) {
    Cumulative table = new Cumulative(rows, true);
    for (int row = 1; row <= rows; row++) {
      table.shares[row] = 1.0 / rows;
      table.totals[row] = (double) row / rows;
    }
    return table;
  }

  /** Each weight counts as its share of the whole. The last total is exactly 1. */
  public static Cumulative of(List<BigDecimal> weights, BigDecimal whole) {
    Cumulative table = new Cumulative(weights.size(), false);
    BigDecimal all = Decimals.total(weights);
    BigDecimal sum = BigDecimal.ZERO;
    for (int row = 1; row <= weights.size(); row++) {
      sum = sum.add(weights.get(row - 1), Decimals.EXACT);
      table.shares[row] = Decimals.quotient(weights.get(row - 1), whole);
      table.totals[row] = sum.compareTo(all) == 0 ? 1 : Math.min(1, Decimals.quotient(sum, whole));
    }
    return table;
  }

  /** The weights given for a parameter, none of which may be negative. */
  public static List<BigDecimal> weights(Parameter.Numbers parameter, Arguments arguments) {
    for (TypedNumber weight : arguments.list(parameter).numbers()) {
      if (weight.value().signum() < 0) {
        throw new InputException(
            parameter.name(),
            parameter.label() + " cannot be negative, but " + Words.quote(weight.text()) + " is.");
      }
    }
    return arguments.list(parameter).decimals();
  }

  public boolean hasEqualShares() {
    return equalShares;
  }

  public int rows() {
    return totals.length - 1;
  }

  public double total(int row) {
    return totals[row];
  }

  public double share(int row) {
    return shares[row];
  }

  /** The row with total(row − 1) < r ≤ total(row). For r = 0, the first row that can occur. */
  public int rowOf(double r) {
    double wanted = Math.max(r, Double.MIN_VALUE);
    int low = 1;
    int high = rows();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (totals[middle] < wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
