package org.variatelab.lab;

import java.util.Locale;
import org.variatelab.web.Form;

/** How much of the lab a page shows. Lessons embed the smaller forms. */
enum Layout {
  FULL,
  /** Fixed parameters and numbers, with the table to answer. */
  TURN,
  /** Fixed parameters and numbers, with the trace alone. */
  EXAMPLE;

  static Layout of(Form form) {
    for (Layout layout : values()) {
      if (layout.id().equals(form.text(LabState.LAYOUT))) {
        return layout;
      }
    }
    return FULL;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
