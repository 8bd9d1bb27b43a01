/** Shows a question, its marks and its solution, wherever it is asked. */
@NullMarked
package org.variatelab.question;

import org.jspecify.annotations.NullMarked;
