/** A reader for each format of position file, and for prices, dividends and orders. */
@NullMarked
package org.exdate.feed;

import org.jspecify.annotations.NullMarked;
