/** Reads notice files into terms. Each market has a package, named in {@code MarketReaders}. */
@NullMarked
package org.exdate.ingest.notice;

import org.jspecify.annotations.NullMarked;
