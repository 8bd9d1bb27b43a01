package org.variatelab.access;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.function.Supplier;
import org.variatelab.db.Secret;
import org.variatelab.db.Tokens;
import org.variatelab.web.Cookies;
import org.variatelab.web.Form;

/**
 * Ties each form to a browser and an account. It is not tied to the session, so a page that was
 * left open still works after signing in again in another tab.
 */
record Csrf(Secret secret) {
  private static final String COOKIE = "variate_browser";

  /** Sets the cookie only if a page asks for a token, so that lessons set none. */
  Supplier<String> tokens(Context ctx, String accountId) {
    return () -> secret.sign(browser(ctx), accountId);
  }

  void verify(Context ctx, String accountId) {
    String browser = Cookies.get(ctx, COOKIE);
    byte[] sent = Form.of(ctx).text("csrf").getBytes(StandardCharsets.UTF_8);
    boolean foreign =
        "cross-site".equals(ctx.header("Sec-Fetch-Site"))
            || "same-site".equals(ctx.header("Sec-Fetch-Site"));
    if (foreign
        || browser.isEmpty()
        || !MessageDigest.isEqual(
            sent, secret.sign(browser, accountId).getBytes(StandardCharsets.UTF_8))) {
      throw new ForbiddenResponse(
          "This form is out of date, or was made for another account. Load its page again, with"
              + " cookies allowed.");
    }
  }

  private static String browser(Context ctx) {
    String known = ctx.attribute(COOKIE) instanceof String made ? made : Cookies.get(ctx, COOKIE);
    if (!known.isEmpty()) {
      return known;
    }
    String made = Tokens.secret();
    ctx.attribute(COOKIE, made);
    Cookies.set(ctx, COOKIE, made, Duration.ofDays(365));
    return made;
  }
}
