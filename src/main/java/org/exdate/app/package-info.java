/** What users ask of a home. The commands call these services, and nothing below them. */
@NullMarked
package org.exdate.app;

import org.jspecify.annotations.NullMarked;
