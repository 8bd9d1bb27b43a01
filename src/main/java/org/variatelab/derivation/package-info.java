/** Marks a student's own formulas for F(x) and its inverse against a typed distribution. */
@NullMarked
package org.variatelab.derivation;

import org.jspecify.annotations.NullMarked;
