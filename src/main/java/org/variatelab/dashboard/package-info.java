/** What a class's staff need to know: progress, mistakes, grades and how exercises perform. */
@NullMarked
package org.variatelab.dashboard;

import org.jspecify.annotations.NullMarked;
