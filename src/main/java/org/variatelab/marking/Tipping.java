package org.variatelab.marking;

import java.util.List;
import java.util.stream.IntStream;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Line;
import org.variatelab.engine.Pass;
import org.variatelab.engine.Slot;

/** Compares a rounded replay with the unrounded one, where a decision or a count differs. */
final class Tipping {
  private Tipping() {}

  static boolean hasComparisons(Pass pass) {
    return pass.entries().stream()
        .anyMatch(entry -> entry.step().isWorked() && !entry.step().isMeasured());
  }

  /** The index of the first decision or count that differs, up to the target; or −1. */
  static int firstTipped(Pass unrounded, Pass rounded, Slot target) {
    int shared = Math.min(unrounded.entries().size(), rounded.entries().size());
    for (int index = 0; index < shared; index++) {
      Entry right = unrounded.entries().get(index);
      boolean exact = right.step().isWorked() && !right.step().isMeasured();
      if (exact && right.value() != rounded.entries().get(index).value()) {
        return index;
      }
      if (right.fills(target)) {
        break;
      }
    }
    return -1;
  }

  /** Whether a comparison was tipped, by values that each moved by no more than that share. */
  static boolean isNarrow(Pass unrounded, Pass rounded, Slot target, double share) {
    int tipped = firstTipped(unrounded, rounded, target);
    if (tipped < 0) {
      return false;
    }
    List<Entry> right = Line.operands(unrounded, tipped);
    List<Entry> own = Line.operands(rounded, tipped);
    return IntStream.range(0, Math.min(right.size(), own.size()))
        .allMatch(
            i ->
                Math.abs(own.get(i).value() - right.get(i).value())
                    <= share * Math.abs(right.get(i).value()));
  }
}
