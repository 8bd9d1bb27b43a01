/** The list of methods. Each method is one class in a package below. */
@NullMarked
package org.variatelab.method;

import org.jspecify.annotations.NullMarked;
