package org.variatelab.input;

/** What came of reading one typed number. */
public sealed interface Reading permits TypedNumber, Reading.Unreadable {
  /** The text exactly as it was typed. */
  String text();

  /**
   * Text that is not one number.
   *
   * @param reason a full sentence that quotes the text and says how to mend it
   * @param ambiguous whether knowing the decimal mark would settle it
   */
  record Unreadable(String text, String reason, boolean ambiguous) implements Reading {
    static Unreadable because(String text, String predicate) {
      return new Unreadable(text, Words.quote(text) + " " + predicate, false);
    }
  }
}
