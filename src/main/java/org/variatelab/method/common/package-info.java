/** Causes, distributions and chart pieces that methods of several families share. */
@NullMarked
package org.variatelab.method.common;

import org.jspecify.annotations.NullMarked;
