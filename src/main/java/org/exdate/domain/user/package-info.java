/** The people who may use the console, and what each may do. */
@NullMarked
package org.exdate.domain.user;

import org.jspecify.annotations.NullMarked;
