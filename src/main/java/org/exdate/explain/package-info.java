/** Turns what did not match into breaks, each with a cause, an explanation and a fix. */
@NullMarked
package org.exdate.explain;

import org.jspecify.annotations.NullMarked;
