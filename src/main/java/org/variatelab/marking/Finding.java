package org.variatelab.marking;

import org.jspecify.annotations.Nullable;
import org.variatelab.engine.Pass;

/** A mark, with the replay that accounts for the typed value if there is one. */
record Finding(Mark mark, @Nullable Pass account) {}
