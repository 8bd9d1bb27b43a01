package org.variatelab.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;

/** The only way to add a route. Each must say who may use it, so none is open by default. */
public final class Routes {
  /** Stands before every handler. */
  @FunctionalInterface
  public interface Gate {
    /** Lets the request through, or answers it and returns false, or throws a refusal. */
    boolean admits(Context ctx, Access access);
  }

  private final RoutesConfig config;
  private final Gate gate;

  Routes(RoutesConfig config, Gate gate) {
    this.config = config;
    this.gate = gate;
  }

  public void get(String path, Access access, Handler handler) {
    add(HandlerType.GET, path, access, handler);
  }

  public void post(String path, Access access, Handler handler) {
    add(HandlerType.POST, path, access, handler);
  }

  public void getAndPost(String path, Access access, Handler handler) {
    get(path, access, handler);
    post(path, access, handler);
  }

  private void add(HandlerType verb, String path, Access access, Handler handler) {
    if (access.isAboutAClass() != path.contains("{class}")) {
      throw new IllegalArgumentException(
          path + " and " + access + " disagree on whether it is about a class");
    }
    config.addHttpHandler(
        verb,
        path,
        ctx -> {
          if (gate.admits(ctx, access)) {
            handler.handle(ctx);
          }
        });
  }
}
