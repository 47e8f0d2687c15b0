/** The month's report: its figures, workbook and CSV files. */
@NullMarked
package org.exdate.report.month;

import org.jspecify.annotations.NullMarked;
