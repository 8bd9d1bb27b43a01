package org.variatelab.web;

import io.javalin.http.Context;
import java.util.Locale;
import java.util.Objects;

/** What a request says about its sender. */
public final class Requests {
  private Requests() {}

  public static boolean isHtmx(Context ctx) {
    return "true".equals(ctx.header("HX-Request"));
  }

  /** The browser's first language. Never the server's, which says nothing about the user. */
  public static Locale language(Context ctx) {
    String first =
        Objects.requireNonNullElse(ctx.header("Accept-Language"), "").split("[,;]", 2)[0];
    Locale asked = Locale.forLanguageTag(first.strip());
    return new Locale.Builder()
        .setLanguage(asked.getLanguage())
        .setRegion(asked.getCountry())
        .build();
  }
}
