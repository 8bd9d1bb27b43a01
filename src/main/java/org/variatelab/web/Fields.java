package org.variatelab.web;

import java.util.Map;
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

  public <E extends Enum<E>> E choice(String name, E fallback) {
    for (E option : fallback.getDeclaringClass().getEnumConstants()) {
      if (option.name().equals(value(name))) {
        return option;
      }
    }
    return fallback;
  }
}
