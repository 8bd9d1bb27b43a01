/** The home page, the course map and the lessons. */
@NullMarked
package org.variatelab.lesson;

import org.jspecify.annotations.NullMarked;
