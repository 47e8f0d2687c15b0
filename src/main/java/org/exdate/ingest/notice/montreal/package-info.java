/** Reads the circulars of the Bourse de Montréal and its clearing house, CDCC. */
@NullMarked
package org.exdate.ingest.notice.montreal;

import org.jspecify.annotations.NullMarked;
