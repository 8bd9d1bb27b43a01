/** Finds methods, lessons and exercises by the names that people know them by. */
@NullMarked
package org.variatelab.search;

import org.jspecify.annotations.NullMarked;
