package org.variatelab.engine;

import java.util.List;
import java.util.Optional;
import org.variatelab.figure.Table;

/** The table in which a method is worked by hand. */
public interface Tabulated {
  /** The lines and the given columns of its worksheet. */
  Ruling ruling();

  /** Whether a setup step has one value for all rows, and so is written once. */
  default boolean sharesItsSetup() {
    return true;
  }

  /** What a finished row comes to, if its values do not say it all. */
  default String outcome(Pass pass) {
    return "";
  }

  /** A table to consult while working these rows, such as one of slopes. */
  default Optional<Table> table(List<Frame> frames) {
    return Optional.empty();
  }
}
