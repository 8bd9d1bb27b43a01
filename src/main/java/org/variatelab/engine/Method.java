package org.variatelab.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.variatelab.input.DecimalMark;
import org.variatelab.input.Raw;

/** A way to turn random numbers into variates. */
public interface Method {
  /**
   * What a method is called and what it does.
   *
   * @param id the name in links and JSON, which never changes
   * @param rule the whole method in one line of TeX
   */
  record About(String id, String title, String summary, String rule) {}

  /** A small problem with which the lab opens. */
  record Example(Map<String, String> params, String r) {}

  About about();

  Example example();

  List<Parameter> parameters();

  /** Every line of working that the method can have, in order. */
  List<Step> steps();

  /**
   * Fixes the parameters.
   *
   * @throws org.variatelab.input.InputException if they do not fit together
   */
  Model bind(Arguments arguments);

  /** Fixes the parameters from text, as a form would give it. */
  default Model bind(Map<String, String> params) {
    Map<String, Raw> given = new LinkedHashMap<>();
    params.forEach((name, text) -> given.put(name, new Raw.Text(text)));
    return bind(Arguments.read(parameters(), given, DecimalMark.UNKNOWN));
  }

  default String id() {
    return about().id();
  }
}
