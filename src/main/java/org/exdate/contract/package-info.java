/**
 * Series, positions, markets and deliverables: the small values that every other package speaks in.
 */
@NullMarked
package org.exdate.contract;

import org.jspecify.annotations.NullMarked;
