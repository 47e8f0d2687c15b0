/** Tables with a header, in delimited text or a sheet, and the base of brokers' exports. */
@NullMarked
package org.exdate.ingest.feed.table;

import org.jspecify.annotations.NullMarked;
