/** The running program: its version, and where it reports progress. */
@NullMarked
package org.exdate.support.program;

import org.jspecify.annotations.NullMarked;
