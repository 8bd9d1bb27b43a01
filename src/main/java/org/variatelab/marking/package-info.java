/** Judges hand work by replaying the algorithm the way a person works it. */
@NullMarked
package org.variatelab.marking;

import org.jspecify.annotations.NullMarked;
