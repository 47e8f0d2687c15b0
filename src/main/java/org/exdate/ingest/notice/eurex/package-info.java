/** Reads Eurex's advance notices and results of the R-factor method, in English and German. */
@NullMarked
package org.exdate.ingest.notice.eurex;

import org.jspecify.annotations.NullMarked;
