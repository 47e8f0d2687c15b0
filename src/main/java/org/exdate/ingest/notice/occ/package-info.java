/** Reads OCC Information Memos by their labels and the shapes of their values. */
@NullMarked
package org.exdate.ingest.notice.occ;

import org.jspecify.annotations.NullMarked;
