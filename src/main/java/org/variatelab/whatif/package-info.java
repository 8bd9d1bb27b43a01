/** Shows what a named mistake would do to a whole sample. */
@NullMarked
package org.variatelab.whatif;

import org.jspecify.annotations.NullMarked;
