/** The lab: check hand work, step through it, and test the distribution. */
@NullMarked
package org.variatelab.lab;

import org.jspecify.annotations.NullMarked;
