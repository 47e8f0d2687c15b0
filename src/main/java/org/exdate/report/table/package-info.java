/**
 * Tables and overviews, each defined once for a CSV file, a sheet and a page alike, and the CSV
 * form of a table.
 */
@NullMarked
package org.exdate.report.table;

import org.jspecify.annotations.NullMarked;
