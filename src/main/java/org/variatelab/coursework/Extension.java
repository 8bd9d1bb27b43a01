package org.variatelab.coursework;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** More time or more attempts for one student. */
public record Extension(@Nullable LocalDateTime due, int extraAttempts) {
  public static final Extension NONE = new Extension(null, 0);
}
