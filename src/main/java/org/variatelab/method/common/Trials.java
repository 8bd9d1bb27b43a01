package org.variatelab.method.common;

import java.math.BigDecimal;
import java.util.List;
import org.variatelab.engine.Arguments;
import org.variatelab.engine.Parameter;
import org.variatelab.input.Limits;

/** The two parameters of a binomial distribution, whichever way it is generated. */
public record Trials(int n, BigDecimal p) {
  public static final Parameter.Real CHANCE =
      Parameter.real("p", "Chance of success p", "At each trial");
  private static final Parameter.Real COUNT = Parameter.real("n", "Trials n", "");
  public static final List<Parameter> PARAMETERS = List.of(COUNT, CHANCE);

  public static Trials of(Arguments arguments) {
    int n = arguments.whole(COUNT, 1, Limits.NUMBERS_A_VARIATE);
    arguments.between(CHANCE, 0, 1);
    return new Trials(n, arguments.decimal(CHANCE));
  }
}
