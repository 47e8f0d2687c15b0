/** Hash partitions on disk, and matching each of them in memory. */
@NullMarked
package org.exdate.engine.match;

import org.jspecify.annotations.NullMarked;
