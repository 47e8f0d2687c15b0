/** A file's rows, and their sums on each side of a reconciliation. */
@NullMarked
package org.exdate.domain.position;

import org.jspecify.annotations.NullMarked;
