package org.variatelab.account;

import io.javalin.http.Context;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.variatelab.db.Database;
import org.variatelab.db.Tokens;
import org.variatelab.web.Cookies;
import org.variatelab.web.Form;

/** Who is signed in. Sessions live in the database, so any instance can serve any request. */
public record Sessions(Database database, Clock clock) {
  public static final Duration LIFE = Duration.ofDays(14);

  private static final String COOKIE = "variate_session";

  public Optional<Account> find(Context ctx) {
    if (Cookies.get(ctx, COOKIE).isEmpty()) {
      return Optional.empty();
    }
    return database.find(
        Account::fromRow,
        "SELECT account.* FROM session JOIN account ON account.id = account_id WHERE token_digest ="
            + " ? AND expires_at > ?",
        digest(ctx),
        clock.millis());
  }

  public void start(Context ctx, Account account) {
    start(ctx, account, "", "");
  }

  /** Always makes a new token, so that one planted before signing in is worth nothing. */
  void start(Context ctx, Account account, String heldPath, String heldForm) {
    String token = Tokens.secret();
    database.change(
        () -> {
          database.execute(
              "DELETE FROM session WHERE token_digest = ? OR expires_at <= ?",
              digest(ctx),
              clock.millis());
          database.execute(
              "INSERT INTO session (token_digest, account_id, expires_at, held_path, held_form)"
                  + " VALUES (?, ?, ?, ?, ?)",
              Tokens.digest(token),
              account.id(),
              clock.millis() + LIFE.toMillis(),
              heldPath,
              heldForm);
        });
    // No Max-Age: on a shared computer, closing the browser signs out.
    Cookies.set(ctx, COOKIE, token);
  }

  void end(Context ctx) {
    database.execute("DELETE FROM session WHERE token_digest = ?", digest(ctx));
    Cookies.remove(ctx, COOKIE);
  }

  /** The form that was sent to this page on an expired session. It is handed over once. */
  public Optional<Form> takeHeldForm(Context ctx) {
    Optional<String> held =
        database.find(
            row -> row.getString(1),
            "SELECT held_form FROM session WHERE token_digest = ? AND held_path = ? AND held_form"
                + " <> ''",
            digest(ctx),
            ctx.path());
    held.ifPresent(
        form ->
            database.execute(
                "UPDATE session SET held_path = '', held_form = '' WHERE token_digest = ?",
                digest(ctx)));
    return held.map(Form::parse);
  }

  private static String digest(Context ctx) {
    return Tokens.digest(Cookies.get(ctx, COOKIE));
  }
}
