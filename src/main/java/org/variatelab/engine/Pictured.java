package org.variatelab.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.variatelab.figure.Figure;
import org.variatelab.figure.Portrait;

/** The charts of a method. A new method writes {@link #figure}. */
public interface Pictured {
  /** The chart of one row, drawn as far as its working is uncovered. */
  Figure figure(Frame frame, OptionalDouble answer);

  /** A chart of many rows at once, if the method has one. */
  default Optional<Figure> overview(List<Pass> passes) {
    return Optional.empty();
  }

  /** Charts and tables of the model itself, apart from any row. */
  default Portrait portrait() {
    return Portrait.NONE;
  }
}
