/** Reads back what analysts typed into a day's workbook. */
@NullMarked
package org.exdate.report.edits;

import org.jspecify.annotations.NullMarked;
