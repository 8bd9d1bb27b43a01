/** Generators of random numbers, and the number theory behind their periods. */
@NullMarked
package org.variatelab.method.generator;

import org.jspecify.annotations.NullMarked;
