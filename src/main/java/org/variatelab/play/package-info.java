/** The lessons' figures to play with: what each is, and the scenes that the engine makes for it. */
@NullMarked
package org.variatelab.play;

import org.jspecify.annotations.NullMarked;
