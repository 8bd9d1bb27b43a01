/** Opens and migrates the database, and holds what all stored data shares. */
@NullMarked
package org.variatelab.db;

import org.jspecify.annotations.NullMarked;
