package org.variatelab.web;

import io.javalin.http.Context;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * What every page needs to know of the person looking at it.
 *
 * @param name empty for a visitor
 * @param tokenSource makes the token that forms must send back; it may set a cookie
 */
public record Viewer(
    String accountId, String name, boolean instructor, Supplier<String> tokenSource) {
  private static final String ATTRIBUTE = "viewer";
  private static final Viewer UNKNOWN = new Viewer("", "", false, () -> "");

  static Viewer of(Context ctx) {
    return Objects.requireNonNullElse(ctx.attribute(ATTRIBUTE), UNKNOWN);
  }

  public void attachTo(Context ctx) {
    ctx.attribute(ATTRIBUTE, this);
  }

  public boolean signedIn() {
    return !name.isEmpty();
  }

  public String token() {
    return tokenSource.get();
  }
}
