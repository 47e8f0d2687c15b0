/** Prices, dividends and open orders. */
@NullMarked
package org.exdate.domain.marketdata;

import org.jspecify.annotations.NullMarked;
