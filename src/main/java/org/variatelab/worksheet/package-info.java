/** The table in which hand work is typed, marked, shown and printed. */
@NullMarked
package org.variatelab.worksheet;

import org.jspecify.annotations.NullMarked;
