/** Methods that try candidates until one is accepted. */
@NullMarked
package org.variatelab.method.rejection;

import org.jspecify.annotations.NullMarked;
