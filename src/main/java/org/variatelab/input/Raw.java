package org.variatelab.input;

import java.util.List;

/** An input as it arrived, before it is read. */
public sealed interface Raw {
  /** One piece of text: a form field, or a JSON string or number. */
  record Text(String text) implements Raw {}

  /** A list that arrived already split, such as a JSON array or a file's column. */
  record Items(List<String> items) implements Raw {}

  default boolean isBlank() {
    return this instanceof Text one && NumberReader.isBlank(one.text());
  }
}
