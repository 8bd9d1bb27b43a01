package org.variatelab.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;

/**
 * Helps templates reach files and scripts. Each address changes with its file, so it can be cached
 * for good.
 */
final class Assets {
  private static final ObjectMapper JSON = new ObjectMapper();

  public String own(String file) {
    return "/static/" + file + "?v=" + Build.fact("built");
  }

  public String htmx() {
    return "/webjars/htmx.org/" + Build.fact("htmx") + "/dist/htmx.min.js";
  }

  public String chartJs() {
    return "/webjars/chart.js/" + Build.fact("chartjs") + "/dist/chart.umd.min.js";
  }

  public String katex(String file) {
    return "/webjars/katex/" + Build.fact("katex") + "/dist/" + file;
  }

  /** A record as JSON, for a data attribute that a script reads. */
  public String json(Record value) throws JsonProcessingException {
    return JSON.writeValueAsString(value);
  }
}
