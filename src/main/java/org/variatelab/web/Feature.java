package org.variatelab.web;

/** A part of the site that brings its own routes. */
@FunctionalInterface
public interface Feature {
  void register(Routes routes);
}
