package org.variatelab;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.variatelab.db.Database;
import org.variatelab.db.DatabaseException;
import org.variatelab.db.Tokens;

/** Answers whether the database takes a write. A read would still pass on a full or locked one. */
final class Readiness implements Handler {
  /** Anyone may ask, so an answer is good for this long. */
  private static final Duration FRESH = Duration.ofSeconds(1);

  private final Database database;
  private final Semaphore probing = new Semaphore(1);
  private volatile long checked = System.nanoTime() - 2 * FRESH.toNanos();
  private volatile String fault = "";

  Readiness(Database database) {
    this.database = database;
  }

  @Override
  public void handle(Context ctx) {
    if (System.nanoTime() - checked > FRESH.toNanos() && probing.tryAcquire()) {
      try {
        database.execute(
            "INSERT INTO secret (name, secret) VALUES ('readiness', ?) ON CONFLICT (name) DO UPDATE"
                + " SET secret = excluded.secret",
            Tokens.id());
        fault = "";
      } catch (DatabaseException e) {
        fault = e.reason();
      } finally {
        checked = System.nanoTime();
        probing.release();
      }
    }
    ctx.status(fault.isEmpty() ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
        .result(fault.isEmpty() ? "ok" : fault);
    ctx.contentType("text/plain; charset=utf-8");
  }
}
