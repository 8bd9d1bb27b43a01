/** The entry point, and the wiring of the features into one site. */
@NullMarked
package org.variatelab;

import org.jspecify.annotations.NullMarked;
