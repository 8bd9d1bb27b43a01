/** Formulas and piecewise functions, read as students write them. None is ever run as code. */
@NullMarked
package org.variatelab.formula;

import org.jspecify.annotations.NullMarked;
