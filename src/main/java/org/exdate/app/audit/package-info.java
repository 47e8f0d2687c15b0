/** Runs recorded days again from the archive, and compares. */
@NullMarked
package org.exdate.app.audit;

import org.jspecify.annotations.NullMarked;
