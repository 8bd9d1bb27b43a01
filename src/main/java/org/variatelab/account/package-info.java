/** Accounts, sessions and one-time links. */
@NullMarked
package org.variatelab.account;

import org.jspecify.annotations.NullMarked;
