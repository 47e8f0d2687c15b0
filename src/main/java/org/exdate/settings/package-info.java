/** A home's folders and its settings. */
@NullMarked
package org.exdate.settings;

import org.jspecify.annotations.NullMarked;
