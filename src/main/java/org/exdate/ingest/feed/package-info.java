/**
 * Reads files of positions, prices, dividends and orders. {@code Feeds} is the way in. To add a
 * format, implement {@code Format} in a package below this one, and list it in {@code Formats}.
 * docs/formats.md has an example.
 */
@NullMarked
package org.exdate.ingest.feed;

import org.jspecify.annotations.NullMarked;
