/** Who is asking, and whether they may. */
@NullMarked
package org.exdate.console.security;

import org.jspecify.annotations.NullMarked;
