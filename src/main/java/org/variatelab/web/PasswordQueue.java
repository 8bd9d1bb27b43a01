package org.variatelab.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.ServiceUnavailableResponse;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Where a class that signs in together waits. A request in this queue holds none of the server's
 * threads, which stay free for those who are already submitting.
 */
final class PasswordQueue {
  private static final int THREADS = 8;
  private static final int LONGEST = 2_000;

  /** A form that carries held answers is larger, and too rare to need the queue. */
  private static final int MOST_BYTES_QUEUED = 4 * 1024;

  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(THREADS, THREADS, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  PasswordQueue() {
    workers.allowCoreThreadTimeOut(true);
  }

  void run(Context ctx, Handler handler) throws Exception {
    if (ctx.req().getContentLengthLong() > MOST_BYTES_QUEUED) {
      handler.handle(ctx);
      return;
    }
    if (workers.getQueue().size() >= LONGEST) {
      ctx.header("Retry-After", "10");
      throw new ServiceUnavailableResponse(
          "Too many people are signing in at once. Try again in a moment.");
    }
    // A sender on a slow line must not hold a worker while its body trickles in.
    Form.of(ctx);
    ctx.async(config -> config.executor = workers, () -> handler.handle(ctx));
  }
}
