/** Numbers, counts and lists in English. */
@NullMarked
package org.exdate.support.text;

import org.jspecify.annotations.NullMarked;
