/** Compares a sample with the distribution that it should have. */
@NullMarked
package org.variatelab.fit;

import org.jspecify.annotations.NullMarked;
