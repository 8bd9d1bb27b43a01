package org.variatelab.lab;

import org.variatelab.engine.Method;
import org.variatelab.input.DecimalMark;
import org.variatelab.web.Form;

/** Small labs for other pages to embed. Each result goes to the lab template's fragment. */
public record Widgets(Method method, Form problem) {
  /** A trace to step through. */
  public Record example(String id) {
    return LabView.of(state(id, Layout.EXAMPLE), new Messages());
  }

  /** A table to answer. */
  public Record turn(String id) {
    return LabView.of(state(id, Layout.TURN), new Messages());
  }

  /** A sample over its distribution. */
  public Record fit(String id) {
    return FitView.of(state(id, Layout.TURN), new Messages());
  }

  /** Two boxes for a derivation. */
  public Record derivation(String id) {
    return DerivationView.of(state(id, Layout.TURN), new Messages());
  }

  /** The same problem in the full lab. */
  public String link() {
    return state("lab", Layout.FULL).link("");
  }

  private LabState state(String id, Layout layout) {
    return LabState.of(
        method,
        problem.with(LabState.WIDGET, id).with(LabState.LAYOUT, layout.id()),
        DecimalMark.UNKNOWN);
  }
}
