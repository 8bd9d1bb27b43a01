package org.variatelab.engine;

import java.util.List;
import java.util.Optional;
import org.variatelab.figure.Table;

/** The table in which a method is worked by hand. */
public interface Tabulated {
  /** The table that goes with these rows, if the method is worked with one. */
  default Optional<Table> table(List<Frame> frames) {
    return Optional.empty();
  }
}
