/** Gets the text out of a file: plain text in any common encoding, PDF, a web page or an e-mail. */
@NullMarked
package org.exdate.ingest.notice.extract;

import org.jspecify.annotations.NullMarked;
