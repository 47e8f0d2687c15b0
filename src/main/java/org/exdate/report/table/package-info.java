/** Tables and overviews, each defined once for a CSV file, a sheet and a page alike. */
@NullMarked
package org.exdate.report.table;

import org.jspecify.annotations.NullMarked;
