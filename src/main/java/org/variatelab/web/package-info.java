/** What every feature's routes share: forms, pages, errors and the server. */
@NullMarked
package org.variatelab.web;

import org.jspecify.annotations.NullMarked;
