/** Writing and reading workbooks of any size, with no knowledge of what they report. */
@NullMarked
package org.exdate.report.xlsx;

import org.jspecify.annotations.NullMarked;
