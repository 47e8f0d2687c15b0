/** What is published for a day: the workbook, CSV files, JSON and the summary page. */
@NullMarked
package org.exdate.report.day;

import org.jspecify.annotations.NullMarked;
