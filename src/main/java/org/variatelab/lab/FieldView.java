package org.variatelab.lab;

import java.util.List;
import org.variatelab.engine.Parameter;
import org.variatelab.input.Limits;

/**
 * One input with all that stands beside it.
 *
 * @param kind which control the template draws: number, list, lines, data or choice
 * @param read the list as it was read, or empty
 * @param tex a formula as it was read, or empty
 * @param excludes the names of the fields that typing here clears
 */
record FieldView(
    String kind,
    String name,
    String label,
    String help,
    String value,
    String placeholder,
    List<Parameter.Option> options,
    String error,
    String read,
    List<String> notes,
    String tex,
    String excludes) {
  private static final int LONG_TEXT = 5_000;

  FieldView(
      String kind,
      String name,
      String label,
      String help,
      String value,
      String placeholder,
      List<Parameter.Option> options,
      String error,
      String read,
      List<String> notes,
      String tex) {
    this(kind, name, label, help, value, placeholder, options, error, read, notes, tex, "");
  }

  static FieldView number(
      String name, String label, String value, String placeholder, String error) {
    return new FieldView(
        "number", name, label, "", value, placeholder, List.of(), error, "", List.of(), "");
  }

  static FieldView choice(String name, String label, String value, List<Parameter.Option> options) {
    return new FieldView("choice", name, label, "", value, "", options, "", "", List.of(), "");
  }

  /** A browser takes seconds to lay out a very long text, so that is folded away. */
  public boolean isLong() {
    return value.length() > LONG_TEXT;
  }

  /** How many lines of the text box to show. */
  public int lines() {
    return Math.max(
        kind.equals("list") ? 1 : 2,
        Math.min(
            6,
            value.lines().limit(6).mapToInt(line -> 1 + line.length() / 60).sum()
                + (kind.equals("lines") ? 1 : 0)));
  }

  public boolean isNumber() {
    return kind.equals("number");
  }

  public boolean isChoice() {
    return kind.equals("choice");
  }

  public boolean takesFile() {
    return kind.equals("data");
  }

  public boolean submitsOnEnter() {
    return kind.equals("list");
  }

  public boolean showsHelp() {
    return error.isEmpty() && read.isEmpty() && !help.isEmpty();
  }

  public int fileLimit() {
    return Limits.FILE_BYTES;
  }
}
