/** Assignments, the work that students hand in, and its scores. */
@NullMarked
package org.variatelab.coursework;

import org.jspecify.annotations.NullMarked;
