/** The JSON API. */
@NullMarked
package org.variatelab.api;

import org.jspecify.annotations.NullMarked;
