/** A distribution that a user typed: checked, integrated and inverted numerically. */
@NullMarked
package org.variatelab.density;

import org.jspecify.annotations.NullMarked;
