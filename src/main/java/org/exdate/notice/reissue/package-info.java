/** Settles which notice replaces which. */
@NullMarked
package org.exdate.notice.reissue;

import org.jspecify.annotations.NullMarked;
