package org.variatelab.web;

import java.util.LinkedHashMap;
import java.util.Map;

/** The options of a menu, in order. */
public final class Options {
  private Options() {}

  /** Takes a value, then its label, then the next value. */
  public static Map<String, String> of(String... valuesAndLabels) {
    Map<String, String> options = new LinkedHashMap<>();
    for (int i = 0; i < valuesAndLabels.length; i += 2) {
      options.put(valuesAndLabels[i], valuesAndLabels[i + 1]);
    }
    return options;
  }
}
