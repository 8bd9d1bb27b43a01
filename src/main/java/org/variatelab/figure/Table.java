package org.variatelab.figure;

import java.util.List;

/**
 * A table that a student would draw up by hand.
 *
 * @param headings plain text, with mathematics between \( and \)
 * @param note a remark under the table, or empty
 */
public record Table(String title, List<String> headings, List<Row> rows, String note) {
  /** One line of plain-text cells. The current line is the one that the trace has reached. */
  public record Row(List<String> cells, boolean current) {}
}
