/** Open Financial Exchange downloads. */
@NullMarked
package org.exdate.ingest.feed.ofx;

import org.jspecify.annotations.NullMarked;
