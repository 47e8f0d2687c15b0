/**
 * What a home keeps under data/: the archive and its journal, which are the record, and the
 * database, which is an index of them.
 */
@NullMarked
package org.exdate.store;

import org.jspecify.annotations.NullMarked;
