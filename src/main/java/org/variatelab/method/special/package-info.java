/** Methods that build a variate from others, by a special property of its distribution. */
@NullMarked
package org.variatelab.method.special;

import org.jspecify.annotations.NullMarked;
