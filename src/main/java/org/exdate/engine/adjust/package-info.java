/** Decides which notices apply to which rows, and applies them. */
@NullMarked
package org.exdate.engine.adjust;

import org.jspecify.annotations.NullMarked;
