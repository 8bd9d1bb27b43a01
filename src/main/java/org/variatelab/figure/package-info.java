/** Charts and tables as plain data, for a page to draw. */
@NullMarked
package org.variatelab.figure;

import org.jspecify.annotations.NullMarked;
