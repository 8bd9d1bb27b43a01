package org.variatelab.web;

import io.javalin.config.RoutesConfig;

/** A part of the site that brings its own routes. */
@FunctionalInterface
public interface Feature {
  void register(RoutesConfig routes);
}
