/** Arrival processes, in which each time goes on from the last. */
@NullMarked
package org.variatelab.method.process;

import org.jspecify.annotations.NullMarked;
