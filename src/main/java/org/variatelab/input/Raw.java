package org.variatelab.input;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An input as it arrived, before it is read. */
public sealed interface Raw {

  /** One piece of text: a form field, or a JSON string or number. */
  record Text(String text) implements Raw {}

  /** A list that arrived already split, such as a JSON array or a file's column. */
  record Items(List<String> items) implements Raw {}

  /** A JSON object. */
  record Group(Map<String, Raw> members) implements Raw {
    /** A member that must be one value. A missing one is empty. */
    public String text(String field, String name) {
      if (members.getOrDefault(name, new Text("")) instanceof Text one) {
        return one.text();
      }
      throw new InputException(field, Words.quote(name) + " takes one value.");
    }

    public void allowOnly(String field, List<String> known) {
      for (String name : members.keySet()) {
        if (!known.contains(name)) {
          throw new InputException(
              field,
              Words.quote(name) + " is unknown here. Use " + Words.series(known, "and") + ".");
        }
      }
    }
  }

  /** A JSON list that holds objects. */
  record Groups(List<Raw> items) implements Raw {}

  default boolean isBlank() {
    return this instanceof Text one && NumberReader.isBlank(one.text());
  }

  /** Its items: those of a list, or the lines of a text, which may also end in semicolons. */
  default List<Raw> lines() {
    if (this instanceof Groups groups) {
      return groups.items();
    }
    if (this instanceof Group) {
      return List.of(this);
    }
    List<String> texts = this instanceof Text one ? List.of(one.text()) : ((Items) this).items();
    return texts.stream()
        .flatMap(text -> Stream.of(text.split("\\R|;(?! ?(?:[-+]?[\\d.,/]+|inf|∞) ?[\\])])")))
        .<Raw>map(Text::new)
        .filter(line -> !line.isBlank())
        .toList();
  }
}
