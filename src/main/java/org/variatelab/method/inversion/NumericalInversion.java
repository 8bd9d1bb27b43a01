package org.variatelab.method.inversion;

import java.util.List;
import java.util.Optional;
import org.variatelab.engine.Cause;
import org.variatelab.engine.Decimals;
import org.variatelab.engine.Frame;
import org.variatelab.engine.Mistake;
import org.variatelab.engine.Sampler;
import org.variatelab.engine.Step;
import org.variatelab.figure.Table;

/** A model that finds its variate, or a standard one, by searching its CDF. */
interface NumericalInversion extends Inversion {
  /** Outside these, a quantile underflows or the CDF is slow to work out. */
  double LEAST_SHAPE = 0.05;

  double MOST_SHAPE = 10_000;

  Cause WRONG_TAIL = new Cause("wrong-tail", "R taken as the area to the right");

  NewtonSearch search();

  /** The step that holds what the search finds. */
  Step found();

  @Override
  default double costOfAValue() {
    return NewtonSearch.ROUNDS;
  }

  @Override
  default String whyInfinite() {
    return "the distribution has no end on that side";
  }

  @Override
  default Optional<Table> table(List<Frame> frames) {
    return Optional.of(NewtonSearch.table(frames));
  }

  default Mistake wrongTail() {
    return Mistake.at(
        this,
        found(),
        WRONG_TAIL,
        "This is the value with R to its right. Check which tail your table or function gives: R is"
            + " the area to the left.",
        (right, known) ->
            search().solve(Sampler.unrecorded(), Decimals.complement(known.of(Step.DRAW))));
  }
}
