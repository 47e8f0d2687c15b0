/** Retail brokers' exports of positions. */
@NullMarked
package org.exdate.ingest.feed.retail;

import org.jspecify.annotations.NullMarked;
