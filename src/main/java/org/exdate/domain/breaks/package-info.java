/** A break, its cause and its id, and what people have said about it. */
@NullMarked
package org.exdate.domain.breaks;

import org.jspecify.annotations.NullMarked;
