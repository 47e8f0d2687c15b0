/** The life of a break from day to day: its id, its age, and what people said about it. */
@NullMarked
package org.exdate.carry;

import org.jspecify.annotations.NullMarked;
