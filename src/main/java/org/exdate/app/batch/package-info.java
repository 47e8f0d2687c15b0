/** Runs stages as Spring Batch steps. */
@NullMarked
package org.exdate.app.batch;

import org.jspecify.annotations.NullMarked;
