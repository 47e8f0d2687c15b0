/** The database, which the journal fills and can fill again. */
@NullMarked
package org.exdate.store.index;

import org.jspecify.annotations.NullMarked;
