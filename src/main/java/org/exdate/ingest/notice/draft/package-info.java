/** What every market's reader fills in: terms, the words they came from, and shared checks. */
@NullMarked
package org.exdate.ingest.notice.draft;

import org.jspecify.annotations.NullMarked;
