/** A controller for each group of pages. Their templates are under resources. */
@NullMarked
package org.exdate.console.page;

import org.jspecify.annotations.NullMarked;
