/** Finds the files under input/, archives them, and tells which days are due. */
@NullMarked
package org.exdate.app.input;

import org.jspecify.annotations.NullMarked;
