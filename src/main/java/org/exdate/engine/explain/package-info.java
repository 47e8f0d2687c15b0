/** Turns what did not match into breaks, each with a cause, an explanation and a fix. */
@NullMarked
package org.exdate.engine.explain;

import org.jspecify.annotations.NullMarked;
