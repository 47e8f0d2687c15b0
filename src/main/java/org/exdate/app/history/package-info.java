/**
 * Positions of past days, read again from the archive: one symbol's history, and one firm's breaks.
 */
@NullMarked
package org.exdate.app.history;

import org.jspecify.annotations.NullMarked;
