/** From a file's bytes to lines and table rows: packing, encodings, delimiters and workbooks. */
@NullMarked
package org.exdate.ingest.content;

import org.jspecify.annotations.NullMarked;
