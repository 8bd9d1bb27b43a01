package org.variatelab.account;

import io.javalin.http.Context;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;

/** Someone who can sign in. */
public record Account(String id, String username, String name, Role role) {
  private static final String ATTRIBUTE = "account";

  /** Whoever is signed in, on a route that the gate opens to no one else. */
  public static Account of(Context ctx) {
    return signedIn(ctx).orElseThrow();
  }

  public static Optional<Account> signedIn(Context ctx) {
    return Optional.ofNullable(ctx.attribute(ATTRIBUTE));
  }

  public void attachTo(Context ctx) {
    ctx.attribute(ATTRIBUTE, this);
  }

  public static Account fromRow(ResultSet row) throws SQLException {
    return new Account(
        row.getString("id"),
        row.getString("username"),
        row.getString("name"),
        Role.valueOf(row.getString("role")));
  }
}
