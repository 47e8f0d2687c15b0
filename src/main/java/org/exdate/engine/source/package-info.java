/** Settles which files count, which sources are absent, and which accounts are left out. */
@NullMarked
package org.exdate.engine.source;

import org.jspecify.annotations.NullMarked;
