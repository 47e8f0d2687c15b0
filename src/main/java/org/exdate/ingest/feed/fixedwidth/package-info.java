/** Fixed-width records, whose layout is in the settings. */
@NullMarked
package org.exdate.ingest.feed.fixedwidth;

import org.jspecify.annotations.NullMarked;
