/** The entry point. */
@NullMarked
package org.exdate.cli;

import org.jspecify.annotations.NullMarked;
