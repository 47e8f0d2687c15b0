/** Reading and writing eight bytes at a time, for the code that runs for every row. */
@NullMarked
package org.exdate.support.bytes;

import org.jspecify.annotations.NullMarked;
