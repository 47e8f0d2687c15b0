/** The routes that programs call. */
@NullMarked
package org.exdate.console.api;

import org.jspecify.annotations.NullMarked;
