/** Business days and standard expiries. */
@NullMarked
package org.exdate.calendar;

import org.jspecify.annotations.NullMarked;
