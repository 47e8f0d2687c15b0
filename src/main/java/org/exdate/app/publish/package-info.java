/** Replaces an output folder whole, and clears up after a process that was killed. */
@NullMarked
package org.exdate.app.publish;

import org.jspecify.annotations.NullMarked;
