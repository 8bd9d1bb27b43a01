/** From one term to the next: copying, archiving, and one student's data. */
@NullMarked
package org.variatelab.term;

import org.jspecify.annotations.NullMarked;
