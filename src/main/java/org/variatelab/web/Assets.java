package org.variatelab.web;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import org.variatelab.figure.Point;

/**
 * Helps templates reach files and scripts. Each address changes with its file, so it can be cached
 * for good.
 */
final class Assets {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .addMixIn(Point.class, AsPair.class)
          .build();

  /** A chart has hundreds of points, and their names would be a third of it. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"x", "y"})
  private interface AsPair {}

  public String own(String file) {
    return versioned("/static/" + file);
  }

  /** For anything else that changes only with the build. */
  public String versioned(String path) {
    return path + "?v=" + Build.fact("built");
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
