/** Recognises a break from day to day, so that it keeps its id and its age. */
@NullMarked
package org.exdate.engine.tracking;

import org.jspecify.annotations.NullMarked;
