/** A class of simulated students, to try the dashboard on. */
@NullMarked
package org.variatelab.demo;

import org.jspecify.annotations.NullMarked;
