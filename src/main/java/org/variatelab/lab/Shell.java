package org.variatelab.lab;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.variatelab.input.Limits;

/**
 * The form around either page of the lab.
 *
 * @param fields the parameters; none in a lesson, where they are fixed
 * @param error a fault that has no field on the page to stand beside, or empty
 */
record Shell(
    String id,
    String layout,
    String base,
    String link,
    List<FieldView> fields,
    Map<String, String> hidden,
    String error,
    boolean faulty) {
  static Shell of(
      LabState state, String page, Setup setup, Messages messages, Set<String> otherFields) {
    List<FieldView> fields = state.layout() == Layout.FULL ? setup.fields() : List.of();
    Set<String> shown = new HashSet<>(otherFields);
    fields.forEach(field -> shown.add(field.name()));
    boolean placed =
        shown.stream().anyMatch(name -> messages.error(name).equals(messages.firstError()));
    return new Shell(
        state.id(),
        state.layout().id(),
        state.path(""),
        state.link(page),
        fields,
        state.hidden(shown),
        placed ? "" : messages.firstError(),
        !messages.firstError().isEmpty());
  }

  public boolean full() {
    return layout.equals(Layout.FULL.id());
  }

  public boolean takesFile() {
    return fields.stream().anyMatch(field -> field.kind().equals("data"));
  }

  public int longestQuery() {
    return LabState.LONGEST_QUERY;
  }

  public int fileLimit() {
    return Limits.FILE_BYTES;
  }

  /** Whether the state is too long for a request line, and so stands after # in the link. */
  public boolean linkIsLong() {
    return link.contains("#");
  }
}
