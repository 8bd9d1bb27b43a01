/** Writing exercises in the browser. */
@NullMarked
package org.variatelab.authoring;

import org.jspecify.annotations.NullMarked;
