/** Grades and submissions as files, and worksheets on paper. */
@NullMarked
package org.variatelab.export;

import org.jspecify.annotations.NullMarked;
