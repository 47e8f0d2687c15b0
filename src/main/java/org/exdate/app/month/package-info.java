/** The month's report, from the archive. */
@NullMarked
package org.exdate.app.month;

import org.jspecify.annotations.NullMarked;
