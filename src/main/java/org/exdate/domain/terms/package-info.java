/** The terms of notices, their timeline, and applying them to positions. */
@NullMarked
package org.exdate.domain.terms;

import org.jspecify.annotations.NullMarked;
