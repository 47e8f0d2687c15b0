/**
 * Reads notice files into terms, remembers what it has read, and settles which notice replaces
 * which.
 */
@NullMarked
package org.exdate.notice;

import org.jspecify.annotations.NullMarked;
