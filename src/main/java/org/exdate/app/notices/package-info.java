/** A home's notices for people to read, check against their positions, and correct. */
@NullMarked
package org.exdate.app.notices;

import org.jspecify.annotations.NullMarked;
