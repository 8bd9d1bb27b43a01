/** What the commands share. */
@NullMarked
package org.variatelab.cli;

import org.jspecify.annotations.NullMarked;
