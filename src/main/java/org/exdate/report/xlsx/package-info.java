/**
 * Writes workbooks of any size and reads typed cells back, with no knowledge of what they report.
 */
@NullMarked
package org.exdate.report.xlsx;

import org.jspecify.annotations.NullMarked;
