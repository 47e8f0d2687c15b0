/** Reads Euronext Corporate Action Notices that use the ratio method. */
@NullMarked
package org.exdate.ingest.notice.euronext;

import org.jspecify.annotations.NullMarked;
