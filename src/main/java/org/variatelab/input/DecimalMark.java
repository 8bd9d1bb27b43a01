package org.variatelab.input;

import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** What is known about the writer's decimal mark. It settles numbers such as 1,078. */
public enum DecimalMark {
  /** Nothing is known, so 1,078 is refused with both readings. */
  UNKNOWN,
  /** 1,078 is a little over one. A lone point still reads as a decimal point. */
  COMMA,
  /** 1,078 is a little over a thousand. */
  POINT;

  /** Only decimal commas settle the matter: many who write them use an English browser. */
  public static DecimalMark of(Locale language) {
    return DecimalFormatSymbols.getInstance(language).getDecimalSeparator() == ','
        ? COMMA
        : UNKNOWN;
  }
}
