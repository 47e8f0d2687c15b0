/** Reads OCC Information Memos by their labels and the shapes of their values. */
@NullMarked
package org.exdate.notice.occ;

import org.jspecify.annotations.NullMarked;
