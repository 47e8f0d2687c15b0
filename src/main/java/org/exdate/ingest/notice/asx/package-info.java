/** Reads the notices in which ASX adjusts its exchange traded options. */
@NullMarked
package org.exdate.ingest.notice.asx;

import org.jspecify.annotations.NullMarked;
