/** A home's folders, and files that survive a crash: atomic writes, hashes and records as JSON. */
@NullMarked
package org.exdate.support.io;

import org.jspecify.annotations.NullMarked;
