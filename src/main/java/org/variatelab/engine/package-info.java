/** Runs an algorithm that is written once as a sampler, a trace or a replay of hand work. */
@NullMarked
package org.variatelab.engine;

import org.jspecify.annotations.NullMarked;
