/** Interactive Brokers' statements and exports. */
@NullMarked
package org.exdate.ingest.feed.ibkr;

import org.jspecify.annotations.NullMarked;
