package org.variatelab.web;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** Sends the browser on after a form, with a sentence for the next page to show once. */
public final class Redirects {
  private static final String NOTICE = "variate_notice";

  private Redirects() {}

  public static void to(Context ctx, String path) {
    if (Requests.isHtmx(ctx)) {
      ctx.header("HX-Redirect", path);
    } else {
      ctx.redirect(path, HttpStatus.SEE_OTHER);
    }
  }

  public static void to(Context ctx, String path, String notice) {
    Cookies.set(
        ctx, NOTICE, URLEncoder.encode(notice, StandardCharsets.UTF_8), Duration.ofMinutes(1));
    to(ctx, path);
  }

  /** The path if it stays on this site, or else the fallback. */
  public static String local(String path, String fallback) {
    return path.length() < 4_000 && path.matches("/(?![/\\\\])[!-\\[\\]-~]*") ? path : fallback;
  }

  static String takeNotice(Context ctx) {
    String notice = Cookies.get(ctx, NOTICE);
    if (notice.isEmpty()) {
      return "";
    }
    Cookies.remove(ctx, NOTICE);
    try {
      return URLDecoder.decode(notice, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return "";
    }
  }
}
