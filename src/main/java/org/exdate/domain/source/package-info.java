/** The firms that send files: whether each has, and which accounts it holds. */
@NullMarked
package org.exdate.domain.source;

import org.jspecify.annotations.NullMarked;
