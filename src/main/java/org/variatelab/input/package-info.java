/** Reads numbers and lists as people type them, and names what it cannot read. */
@NullMarked
package org.variatelab.input;

import org.jspecify.annotations.NullMarked;
