/** Decides who may use each route. */
@NullMarked
package org.variatelab.access;

import org.jspecify.annotations.NullMarked;
