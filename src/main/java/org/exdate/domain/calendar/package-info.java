/** Business days and standard expiries. */
@NullMarked
package org.exdate.domain.calendar;

import org.jspecify.annotations.NullMarked;
