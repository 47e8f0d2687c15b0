/** Reads and checks terms that stand beside labels, as OCC and Montreal both print them. */
@NullMarked
package org.exdate.ingest.notice.memo;

import org.jspecify.annotations.NullMarked;
