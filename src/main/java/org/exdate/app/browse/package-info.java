/** Published days, kept in memory for people who page through them. Nothing here takes a lock. */
@NullMarked
package org.exdate.app.browse;

import org.jspecify.annotations.NullMarked;
