/** The record: every input by its hash, each run's manifest, and the journal. */
@NullMarked
package org.exdate.store.archive;

import org.jspecify.annotations.NullMarked;
