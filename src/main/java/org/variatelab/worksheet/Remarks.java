package org.variatelab.worksheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.variatelab.engine.Cause;
import org.variatelab.marking.Mark;
import org.variatelab.marking.Verdict;

/** What is said under a row. Each cell has its verdict, so the same words are said only once. */
final class Remarks {
  private Remarks() {}

  /** Takes the labels of the row's boxes by key, and whether exact values may be told. */
  static List<WorkTable.Remark> on(Work work, Map<String, String> labels, boolean exact) {
    List<Map.Entry<String, Mark>> marked =
        work.marks().entrySet().stream().filter(box -> labels.containsKey(box.getKey())).toList();
    List<WorkTable.Remark> remarks = new ArrayList<>();
    Set<String> said = new HashSet<>();
    boolean faulted = marked.size() < 2;
    for (Map.Entry<String, Mark> box : marked) {
      Mark mark = box.getValue();
      String text = exact ? mark.message() : mark.feedback();
      if (!mark.badge().id().equals(Verdict.CORRECT.id()) && said.add(text)) {
        Cause cause = mark.cause();
        remarks.add(
            new WorkTable.Remark(
                labels.getOrDefault(box.getKey(), ""),
                mark.badge(),
                cause == null ? "" : cause.title() + ".",
                text,
                !faulted && mark.isFault(),
                cause != null && mark.verdict() == Verdict.MISTAKE
                    ? work.pictures().apply(cause)
                    : ""));
      }
      faulted |= mark.isFault();
    }
    return remarks;
  }
}
