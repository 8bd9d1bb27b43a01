package org.variatelab.input;

import org.jspecify.annotations.Nullable;

/**
 * Lets work that turns out to be long say so, without knowing who is listening. The web server then
 * moves it to a slow lane, where it cannot crowd out graded submissions.
 */
public final class Effort {
  private static final ThreadLocal<@Nullable Runnable> LISTENER = new ThreadLocal<>();

  private Effort() {}

  /** May wait for a turn, or throw if there is none to be had. */
  public static void willBeLong() {
    Runnable listener = LISTENER.get();
    if (listener != null) {
      listener.run();
    }
  }

  /** For work on this thread, until it is set to null. */
  public static void listen(@Nullable Runnable listener) {
    LISTENER.set(listener);
  }
}
