/** Keeps the archive, which is the record, and the database, which is its index, in step. */
@NullMarked
package org.exdate.store;

import org.jspecify.annotations.NullMarked;
