package org.variatelab.marking;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;

/**
 * The marks of one row.
 *
 * @param marks one for each typed value, in the order of the working
 * @param own the algorithm run on the student's own values, which may take another branch
 * @param worked the boxes whose numbers show work, be they right or honest slips
 */
public record MarkedRow(int row, Map<Slot, Mark> marks, Pass own, Set<Slot> worked) {

  public MarkedRow(int row, Map<Slot, Mark> marks, Pass own) {
    this(row, marks, own, Set.of());
  }

  /** The first step at which something went wrong. */
  public Optional<Slot> firstFault() {
    return marks.entrySet().stream()
        .filter(marked -> marked.getValue().isFault())
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
