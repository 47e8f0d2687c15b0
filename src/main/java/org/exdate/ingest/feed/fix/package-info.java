/** Position reports in FIX and FIXML. */
@NullMarked
package org.exdate.ingest.feed.fix;

import org.jspecify.annotations.NullMarked;
