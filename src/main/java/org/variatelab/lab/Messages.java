package org.variatelab.lab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.variatelab.web.Errors;

/** The errors and the notes that go beside each field of the lab. */
final class Messages extends Errors {
  private final Map<String, List<String>> notes = new LinkedHashMap<>();

  /** A field's notes, to read or add to. */
  List<String> notes(String field) {
    return notes.computeIfAbsent(field, name -> new ArrayList<>());
  }
}
