/** Remembers what was read from each file's bytes, so that no build reads them twice. */
@NullMarked
package org.exdate.ingest.notice.cache;

import org.jspecify.annotations.NullMarked;
