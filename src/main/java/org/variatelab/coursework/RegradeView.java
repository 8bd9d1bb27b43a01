package org.variatelab.coursework;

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
}
