/** Reads tables as spreadsheets save or paste them. */
@NullMarked
package org.variatelab.table;

import org.jspecify.annotations.NullMarked;
