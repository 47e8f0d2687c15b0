/** Streams the rows of an XLSX workbook, whichever program saved it. */
@NullMarked
package org.exdate.support.xlsx;

import org.jspecify.annotations.NullMarked;
