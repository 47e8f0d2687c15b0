/** An audit's evidence pack. */
@NullMarked
package org.exdate.report.audit;

import org.jspecify.annotations.NullMarked;
