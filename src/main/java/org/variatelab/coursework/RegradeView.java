package org.variatelab.coursework;

import java.util.List;
import org.variatelab.web.Form;

/**
 * The preview of a regrade.
 *
 * @param form the fields that ask for it, to be sent again
 * @param outdated whether it replaces a preview that could no longer be applied
 * @param edited whether it came from the assignment's form
 */
record RegradeView(
    Assignment assignment, Regrade regrade, Form form, boolean outdated, boolean edited) {
  static final String PREVIEWED = "previewed";

  public Form fields() {
    return form.without("do", "csrf").with(PREVIEWED, regrade.digest());
  }

  public List<String> changes() {
    return regrade.changes().stream()
        .map(change -> Character.toTitleCase(change.charAt(0)) + change.substring(1))
        .toList();
  }

  /** Whether nothing but today's marker could move a score. */
  public boolean onlyMarksAgain() {
    return !edited && regrade.changes().isEmpty();
  }
}
