/** Lists too long for memory, kept in scratch files. */
@NullMarked
package org.exdate.support.spill;

import org.jspecify.annotations.NullMarked;
