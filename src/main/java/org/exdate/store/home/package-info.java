/** The locks on a home, and the way to its database server. */
@NullMarked
package org.exdate.store.home;

import org.jspecify.annotations.NullMarked;
