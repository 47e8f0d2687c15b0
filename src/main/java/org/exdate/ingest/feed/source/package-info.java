/** What the caller gives a reader, and gets back: a file, its settings and a summary. */
@NullMarked
package org.exdate.ingest.feed.source;

import org.jspecify.annotations.NullMarked;
