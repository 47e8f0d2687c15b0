/** The file of the console's users. */
@NullMarked
package org.exdate.store.users;

import org.jspecify.annotations.NullMarked;
