/** Files that survive a crash: atomic writes, hashes, and records as JSON. */
@NullMarked
package org.exdate.disk;

import org.jspecify.annotations.NullMarked;
