package org.variatelab.bench;

import io.javalin.Javalin;

/** The yardstick: a Javalin server with one text route. */
public final class Bare {
  private Bare() {}

  public static void main(String[] arguments) {
    Javalin server =
        Javalin.create(config -> config.routes.get("/", ctx -> ctx.result("ok")))
            .start("127.0.0.1", 0);
    System.out.println("Bare is running at http://127.0.0.1:" + server.port() + "/");
  }
}
