package org.variatelab.web;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.NumberReader;
import org.variatelab.input.TypedNumber;
import org.variatelab.input.WholeNumbers;

/** A form being read. It goes back to its page as typed, with its errors. */
public final class Fields extends Errors {
  private final Form form;

  public Fields(Form form) {
    this.form = form;
  }

  public static Fields blank() {
    return new Fields(new Form(Map.of()));
  }

  public Form form() {
    return form;
  }

  public String value(String name) {
    return form.text(name);
  }

  /** What a box of this HTML type is filled with. A password is never sent back. */
  public String shown(String name, String type) {
    return type.equals("password") ? "" : value(name);
  }

  public boolean holds(String name, Object option) {
    return value(name).equals(option.toString());
  }

  public boolean isRefused(String name) {
    return !error(name).isEmpty();
  }

  /** One line of text that must be given. */
  public String line(String name, String label, int longest) {
    String text = value(name).replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
    if (text.isEmpty()) {
      refuse(name, label + " is missing. Fill it in.");
    } else if (text.length() > longest) {
      refuse(name, label + " may have " + longest + " characters. Shorten it.");
    }
    return text;
  }

  /** A whole number. A blank one is 0, where that is allowed. */
  public int whole(String name, String label, int least, int most) {
    String text = least == 0 && !form.has(name) ? "0" : value(name).replace("%", "");
    return attempt(() -> (int) WholeNumbers.read(name, label, text, least, most)).orElse(least);
  }

  /** A number of points, from 0 up to the most. */
  public double decimal(String name, double most) {
    if (NumberReader.read(value(name), DecimalMark.UNKNOWN) instanceof TypedNumber number
        && number.toDouble() >= 0
        && number.toDouble() <= most) {
      return number.toDouble();
    }
    refuse(
        name,
        "Give a number from 0 to "
            + BigDecimal.valueOf(most).stripTrailingZeros().toPlainString()
            + ".");
    return 0;
  }

  /**
   * These fields, with those that were sent and their errors on top. For a page with several forms.
   */
  public Fields overlaidWith(Fields sent) {
    Map<String, String> both = new LinkedHashMap<>(form.fields());
    both.putAll(sent.form.fields());
    Fields fields = new Fields(new Form(both));
    sent.forEachError(fields::refuse);
    forEachError(fields::refuse);
    return fields;
  }

  public <E extends Enum<E>> E choice(String name, E fallback) {
    for (E option : fallback.getDeclaringClass().getEnumConstants()) {
      if (option.name().equals(value(name))) {
        return option;
      }
    }
    return fallback;
  }
}
