/** Turns the texts that any format finds into checked values, and counts every row. */
@NullMarked
package org.exdate.ingest.feed.row;

import org.jspecify.annotations.NullMarked;
