/** Endless practice, and each student's progress through it. */
@NullMarked
package org.variatelab.practice;

import org.jspecify.annotations.NullMarked;
