/** Exercise files, each student's variant of one, and the marking of it. */
@NullMarked
package org.variatelab.exercise;

import org.jspecify.annotations.NullMarked;
