/** Reads a class list as people and platforms save it, and lets each student claim their place. */
@NullMarked
package org.variatelab.roster;

import org.jspecify.annotations.NullMarked;
