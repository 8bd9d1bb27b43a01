package org.variatelab.web;

import io.javalin.http.Context;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.Locale;

/** Sends a file for the browser to save. */
public final class Downloads {
  private Downloads() {}

  /**
   * Sets the headers from the name, which may hold a user's text, and gives the stream to write to.
   */
  public static OutputStream start(Context ctx, String name) {
    String safe =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9.]+", "-")
            .replaceFirst("^[-.]+", "");
    ctx.header("Content-Disposition", "attachment; filename=\"" + safe + "\"");
    ctx.contentType(
        switch (safe.substring(safe.lastIndexOf('.') + 1)) {
          case "csv" -> "text/csv; charset=utf-8";
          case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
          case "json" -> "application/json";
          default -> "text/plain; charset=utf-8";
        });
    return ctx.outputStream();
  }
}
