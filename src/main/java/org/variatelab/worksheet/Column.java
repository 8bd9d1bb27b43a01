package org.variatelab.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.variatelab.engine.Entry;
import org.variatelab.engine.Ruling;
import org.variatelab.engine.Slot;
import org.variatelab.engine.Step;

/**
 * The column of one step.
 *
 * @param occurrence which round it holds where rounds go side by side, and otherwise 0
 */
record Column(Step step, int occurrence, boolean asked, boolean answer) {
  /** The symbol after a label's first word is in the heading already. */
  private static final Pattern SYMBOL =
      Pattern.compile("^(\\p{L}{2,}) (?=ln\\b|[^a-z]|.[^a-z]|.$)[^?]*$");

  private static final Pattern LAST_SYMBOL =
      Pattern.compile("(?<!from|reach|beyond|scale),? (?![a-z]{2})\\S{1,3}$");

  /** In the order of the working. Rows may differ in their steps, as the parts of a mixture do. */
  static List<Column> of(Work work) {
    boolean across = work.model().ruling().shape() == Ruling.Shape.ACROSS;
    List<Column> columns = new ArrayList<>();
    for (Work.Row row : work.rows()) {
      int next = 0;
      for (Entry entry : row.pass().worked()) {
        boolean asked = row.asked().contains(entry.slot());
        if ((entry.occurrence() > 1 && !across)
            || !(asked || row.optional().contains(entry.slot()))) {
          continue;
        }
        Column column =
            new Column(
                entry.step(), across ? entry.occurrence() : 0, asked, work.model().isAnswer(entry));
        int found = columns.stream().map(Column::name).toList().indexOf(column.name());
        if (found < 0) {
          columns.add(next, column);
        }
        next = Math.max(next, found) + 1;
        next = Math.min(next, columns.size());
      }
    }
    return columns;
  }

  private String name() {
    return step.id() + (isLoop() ? "*" : occurrence);
  }

  boolean isLoop() {
    return step.scope() == Step.Scope.REPEATED && occurrence == 0;
  }

  Slot slot(int round) {
    return new Slot(step.id(), isLoop() ? round : occurrence);
  }

  String symbol() {
    String tex = occurrence == 0 ? step.symbol() : step.symbol().replace("_j", "_" + occurrence);
    return tex.isEmpty() ? "" : "\\(" + tex + "\\)";
  }

  static String withoutSymbol(String label) {
    return LAST_SYMBOL.matcher(SYMBOL.matcher(label).replaceFirst("$1")).replaceFirst("");
  }

  String style() {
    return (answer ? "answer" : asked ? "working" : "working optional")
        + (step.kind() == Step.Kind.DECISION ? " decision" : "")
        + (step.kind() == Step.Kind.INTEGER ? " integer" : "");
  }
}
