package org.variatelab.marking;

import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Convention;
import org.variatelab.engine.Pass;

/**
 * A mark, with how it was arrived at.
 *
 * @param account the replay that gives the typed value, if there is one
 * @param convention the other convention that the value follows, if it does
 * @param fromOwn whether that replay starts from the student's own earlier values
 */
record Finding(
    Mark mark, @Nullable Pass account, @Nullable Convention convention, boolean fromOwn) {

  Finding(Mark mark, @Nullable Pass account) {
    this(mark, account, null, mark.verdict() == Verdict.CARRIED);
  }

  Finding with(Mark other) {
    return new Finding(other, account, convention, fromOwn);
  }
}
