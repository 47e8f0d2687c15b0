/** Settles which notice replaces which. */
@NullMarked
package org.exdate.ingest.notice.reissue;

import org.jspecify.annotations.NullMarked;
