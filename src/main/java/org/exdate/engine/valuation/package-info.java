/** What adjusted contracts deliver and are worth: prices, margin and dividends. */
@NullMarked
package org.exdate.engine.valuation;

import org.jspecify.annotations.NullMarked;
