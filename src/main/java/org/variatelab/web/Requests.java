package org.variatelab.web;

import io.javalin.config.Key;
import io.javalin.http.Context;
import java.util.Locale;
import java.util.Objects;

/** What a request says about its sender. */
public final class Requests {
  static final Key<String> BASE_URL = new Key<>("base-url");

  private Requests() {}

  public static boolean isHtmx(Context ctx) {
    return "true".equals(ctx.header("HX-Request"));
  }

  public static boolean isApi(Context ctx) {
    return ctx.path().startsWith("/api/");
  }

  /** Whether a script sent this without the user asking, so that no page can be shown in reply. */
  public static boolean isBackground(Context ctx) {
    return "true".equals(ctx.header("X-Background"));
  }

  /** The site's address as its users see it. A forged forwarding header only harms its sender. */
  public static String origin(Context ctx) {
    String configured = ctx.appData(BASE_URL);
    if (!configured.isEmpty()) {
      return configured;
    }
    boolean secure =
        ctx.scheme().equals("https") || "https".equalsIgnoreCase(ctx.header("X-Forwarded-Proto"));
    return (secure ? "https://" : "http://") + ctx.host();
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
