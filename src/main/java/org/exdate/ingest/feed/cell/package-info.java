/** A row's texts by column, and the ways in which dates, numbers and names are written. */
@NullMarked
package org.exdate.ingest.feed.cell;

import org.jspecify.annotations.NullMarked;
