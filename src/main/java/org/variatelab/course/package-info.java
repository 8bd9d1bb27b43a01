/** Classes and their members. */
@NullMarked
package org.variatelab.course;

import org.jspecify.annotations.NullMarked;
