/** Tests of whether a list of numbers could be uniform and independent. */
@NullMarked
package org.variatelab.method.randomness;

import org.jspecify.annotations.NullMarked;
