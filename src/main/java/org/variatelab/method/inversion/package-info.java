/** Methods that solve F(X) = R. */
@NullMarked
package org.variatelab.method.inversion;

import org.jspecify.annotations.NullMarked;
