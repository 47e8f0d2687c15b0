/** A notice's words, cleaned of what extraction did to them, with the line that each stands on. */
@NullMarked
package org.exdate.ingest.notice.text;

import org.jspecify.annotations.NullMarked;
