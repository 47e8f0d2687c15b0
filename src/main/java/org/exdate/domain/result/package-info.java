/** What a run read and found, as the archive keeps it and the reports show it. */
@NullMarked
package org.exdate.domain.result;

import org.jspecify.annotations.NullMarked;
